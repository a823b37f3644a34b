/** What to estimate and how: flags, {@code steinwire.properties}, and the run that follows them. */
package org.steinwire.analysis.internal.settings;

/** What to estimate and how: flags and {@code steinwire.properties}. */
package org.steinwire.analysis.internal.settings;

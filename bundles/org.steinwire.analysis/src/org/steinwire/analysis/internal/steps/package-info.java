/** The thesis's loop on one net, recorded from the real solver so that it can be replayed. */
package org.steinwire.analysis.internal.steps;

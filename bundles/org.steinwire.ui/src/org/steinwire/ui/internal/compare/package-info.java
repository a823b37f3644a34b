/** The Wire Comparison view, which sets two placements against each other. */
package org.steinwire.ui.internal.compare;

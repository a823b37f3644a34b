/** The MST vs Steiner view: the design's totals and charts, and the solvers compared on one net. */
package org.steinwire.ui.internal.summary;

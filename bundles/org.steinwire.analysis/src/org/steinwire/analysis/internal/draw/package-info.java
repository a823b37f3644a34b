/**
 * Drawings, described once against {@link org.steinwire.analysis.internal.draw.Painter}. Nothing here knows a toolkit:
 * SWT, SVG and PNG are back ends.
 */
package org.steinwire.analysis.internal.draw;

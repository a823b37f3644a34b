/** What every drawing is made with. Nothing here knows a toolkit: SWT, SVG and PNG are back ends of {@link org.steinwire.render.internal.paint.Painter}. */
package org.steinwire.render.internal.paint;

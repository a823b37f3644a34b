package org.steinwire.render.internal.scene;

import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Viewport;

/** A map that lies over the cells and under the selected nets, such as the congestion heat map. */
public interface MapOverlay {
    /** Paints the part of the map that the viewport shows. The screen calls this on every repaint, so keep it cheap. */
    void paint(Painter painter, Viewport viewport, Palette palette);

    /** What the map's colours mean. */
    Scale scale();

    /** The legend of a map coloured by {@link Palette#heat}: its title, and the values of heat 0 and heat 1. */
    record Scale(String title, String low, String high) {}
}

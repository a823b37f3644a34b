package org.steinwire.analysis.internal.draw;

/** A map that lies over the cells and under the selected nets, such as the congestion heat map. */
public interface Layer {
    /** Paints the part of the map that the viewport shows. The screen calls this on every repaint, so keep it cheap. */
    void paint(Painter painter, Viewport viewport, Palette palette);

    /** What the map's colours mean. */
    Scale scale();

    /** The legend of a map coloured by {@link Palette#heat}: its title, and the values of heat 0 and heat 1. */
    record Scale(String title, String low, String high) {}
}

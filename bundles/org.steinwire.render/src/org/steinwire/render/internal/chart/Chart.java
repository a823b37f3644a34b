package org.steinwire.render.internal.chart;

import java.util.Optional;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;

/** A small chart that takes the width it is given, from the painter's origin down. */
public interface Chart {
    /** A part of a chart that stands for some nets. */
    record Part(String description, int[] nets) {}

    /** The heading, which the chart does not draw itself. */
    String title();

    int height(int width);

    /** Paints the chart, with one of its parts marked if one is {@code picked}. */
    void paint(Painter painter, Palette palette, int width, Optional<Part> picked);

    /** The part under a pixel. */
    Optional<Part> partAt(double x, double y, int width);
}

package org.steinwire.render.internal.index;

import org.steinwire.layout.Box;
import org.steinwire.render.internal.paint.Viewport;

/**
 * The square around a design. Shapes are stored as fractions of it, so that a float places them to a ten-millionth of
 * the design's size wherever the design lies.
 */
public record Square(double minX, double minY, double side) {
    public static Square around(Box bounds) {
        double side = Math.max(bounds.width(), bounds.height());
        return new Square(bounds.minX(), bounds.minY(), side > 0 ? side : 1);
    }

    double fractionX(double x) {
        return (x - minX) / side;
    }

    double fractionY(double y) {
        return (y - minY) / side;
    }

    /** The same view, in the coordinates of stored shapes. */
    public Viewport localize(Viewport view) {
        return new Viewport(
                fractionX(view.centerX()), fractionY(view.centerY()), view.scale() * side, view.width(), view.height());
    }
}

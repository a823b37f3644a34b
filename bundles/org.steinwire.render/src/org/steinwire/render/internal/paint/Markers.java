package org.steinwire.render.internal.paint;

/** The symbols for pins and Steiner points. They differ in shape as well as in colour. */
public final class Markers {
    private Markers() {}

    /** A pin is a disc. */
    public static void pin(Painter painter, double x, double y, double radius, Palette palette) {
        // A rim sets a pin off from its wires, but the rims of many small ones would erase them.
        if (radius > 2) {
            painter.fillCircle(x, y, radius + 1, palette.background());
        }
        painter.fillCircle(x, y, radius, palette.text());
    }

    /** The pin that drives a net is a triangle. */
    public static void driver(Painter painter, double x, double y, Palette palette) {
        triangle(painter, x, y, 9, palette.background());
        triangle(painter, x, y, 6.5, palette.accent());
    }

    private static void triangle(Painter painter, double x, double y, double radius, int color) {
        painter.fillPolygon(
                new double[] {x - radius, y + 0.7 * radius, x, y - 1.2 * radius, x + radius, y + 0.7 * radius}, color);
    }

    /** A Steiner point is a hollow diamond. */
    public static void steinerPoint(Painter painter, double x, double y, double radius, Palette palette) {
        diamond(painter, x, y, radius + 2, palette.steiner());
        diamond(painter, x, y, radius - 0.5, palette.background());
    }

    public static void diamond(Painter painter, double x, double y, double radius, int color) {
        painter.fillPolygon(new double[] {x - radius, y, x, y - radius, x + radius, y, x, y + radius}, color);
    }
}

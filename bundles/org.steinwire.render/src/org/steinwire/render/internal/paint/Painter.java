package org.steinwire.render.internal.paint;

/**
 * What a drawing needs from a back end. Coordinates are logical pixels from the top left, y downwards. Colours are ARGB,
 * not premultiplied, and later marks are blended over earlier ones.
 */
public interface Painter {
    void fillRect(double x, double y, double width, double height, int color);

    void fillCircle(double centerX, double centerY, double radius, int color);

    /** Fills the polygon whose corners are {@code x0, y0, x1, y1, ...}. */
    void fillPolygon(double[] corners, int color);

    /** Draws separate segments, each given as {@code x1, y1, x2, y2}, with flat ends. */
    void lines(double[] segments, Pen pen);

    /** Draws one line of text. Its middle is at {@code y}; {@code align} says which part of it is at {@code x}. */
    void text(String text, double x, double y, Align align, TextStyle style, int color);

    /** The width of the text in pixels. A back end without fonts may estimate it. */
    double textWidth(String text, TextStyle style);

    /** Stretches a raster over a rectangle, without smoothing. A raster never changes once it has been painted. */
    void raster(Raster raster, double x, double y, double width, double height);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        lines(new double[] {x1, y1, x2, y2}, pen);
    }

    default void strokeRect(double x, double y, double width, double height, Pen pen) {
        double right = x + width;
        double bottom = y + height;
        lines(new double[] {x, y, right, y, right, y, right, bottom, right, bottom, x, bottom, x, bottom, x, y}, pen);
    }
}

package org.steinwire.layout.internal.lef;

/** A library cell. One whose LEF gives no SIZE has a width and height of 0. */
public record Macro(double width, double height, Catalogue<Point> pins) {
    public Point centre() {
        return new Point(width / 2, height / 2);
    }

    public boolean hasSize() {
        return width > 0 || height > 0;
    }
}

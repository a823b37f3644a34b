package org.steinwire.layout;

/**
 * An axis-parallel rectangle, in a design's unit.
 *
 * @param minX the left edge
 * @param minY the lower edge
 * @param maxX the right edge
 * @param maxY the upper edge
 */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** {@return the distance from the left edge to the right} */
    public double width() {
        return maxX - minX;
    }

    /** {@return the distance from the lower edge to the upper} */
    public double height() {
        return maxY - minY;
    }
}

package org.steinwire.layout.internal.model;

/** The bounding box of the points added so far. */
public final class Extent {
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;

    public void add(double x, double y) {
        // Plain comparisons, which are cheaper than Math.min and its care for NaN.
        minX = x < minX ? x : minX;
        minY = y < minY ? y : minY;
        maxX = x > maxX ? x : maxX;
        maxY = y > maxY ? y : maxY;
    }

    public void add(Extent other) {
        if (!other.isEmpty()) {
            add(other.minX, other.minY);
            add(other.maxX, other.maxY);
        }
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    /** Whether the point is in the box, or at most this far outside it along each axis. */
    public boolean isWithin(double margin, double x, double y) {
        return x >= minX - margin && x <= maxX + margin && y >= minY - margin && y <= maxY + margin;
    }

    public double minX() {
        return minX;
    }

    public double minY() {
        return minY;
    }

    public double maxX() {
        return maxX;
    }

    public double maxY() {
        return maxY;
    }

    /** The middle, or 0 if there is no point. */
    public double centreX() {
        return isEmpty() ? 0 : (minX + maxX) / 2;
    }

    public double centreY() {
        return isEmpty() ? 0 : (minY + maxY) / 2;
    }
}

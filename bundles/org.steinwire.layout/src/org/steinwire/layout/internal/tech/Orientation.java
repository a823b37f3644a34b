package org.steinwire.layout.internal.tech;

/** The eight ways to place a cell, as DEF and Bookshelf name them. Each is a matrix that turns about the origin. */
public enum Orientation {
    N(1, 0, 0, 1),
    FS(1, 0, 0, -1),
    S(-1, 0, 0, -1),
    FN(-1, 0, 0, 1),
    W(0, -1, 1, 0),
    E(0, 1, -1, 0),
    FW(0, 1, 1, 0),
    FE(0, -1, -1, 0);

    private static final Orientation[] ALL = values();

    private final double xFromX;
    private final double xFromY;
    private final double yFromX;
    private final double yFromY;

    Orientation(int xFromX, int xFromY, int yFromX, int yFromY) {
        this.xFromX = xFromX;
        this.xFromY = xFromY;
        this.yFromX = yFromX;
        this.yFromY = yFromY;
    }

    public static Orientation of(int ordinal) {
        return ALL[ordinal];
    }

    public double x(double x, double y) {
        return xFromX * x + xFromY * y;
    }

    public double y(double x, double y) {
        return yFromX * x + yFromY * y;
    }

    /** The width of a box of this size once it is turned. */
    public double width(double width, double height) {
        return Math.abs(x(width, height));
    }

    public double height(double width, double height) {
        return Math.abs(y(width, height));
    }

    /** How far a point of a box from (0, 0) to (width, height) is from the turned box's left edge. */
    public double xInBox(double x, double y, double width, double height) {
        return x(x, y) - Math.min(0, x(width, height));
    }

    public double yInBox(double x, double y, double width, double height) {
        return y(x, y) - Math.min(0, y(width, height));
    }
}

package org.steinwire.render.internal.paint;

/** Which part of a text stands at its x coordinate. */
public enum Align {
    LEFT(0),
    CENTER(0.5),
    RIGHT(1);

    private final double share;

    Align(double share) {
        this.share = share;
    }

    /** The left edge of a text of this width that is aligned at {@code x}. */
    public double left(double x, double width) {
        return x - share * width;
    }
}

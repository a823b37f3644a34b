package org.steinwire.render.internal.paint;

/** A rectangle of ARGB pixels, not premultiplied, that starts out transparent. */
public final class Raster {
    private final int width;
    private final int height;
    private final int[] pixels;

    public Raster(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[Math.multiplyExact(width, height)];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy, row by row from the top. */
    public int[] pixels() {
        return pixels;
    }
}

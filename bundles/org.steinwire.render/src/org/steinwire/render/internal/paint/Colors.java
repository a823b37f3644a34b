package org.steinwire.render.internal.paint;

/** Arithmetic on ARGB colours that are not premultiplied. */
public final class Colors {
    private static final int OPAQUE = 255;

    private Colors() {}

    public static int alpha(int color) {
        return color >>> 24;
    }

    public static int red(int color) {
        return color >> 16 & 0xFF;
    }

    public static int green(int color) {
        return color >> 8 & 0xFF;
    }

    public static int blue(int color) {
        return color & 0xFF;
    }

    /** The colour with its opacity multiplied by {@code opacity}, which is from 0 to 1. */
    public static int fade(int color, double opacity) {
        return (int) Math.round(alpha(color) * opacity) << 24 | color & 0xFFFFFF;
    }

    /** The colour that lies {@code share} of the way from one colour to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int start = from >>> shift & 0xFF;
            mixed |= (int) Math.round(start + ((to >>> shift & 0xFF) - start) * share) << shift;
        }
        return mixed;
    }

    /** What is seen when {@code top} is painted over {@code bottom}. */
    public static int over(int top, int bottom) {
        int topAlpha = alpha(top);
        int showing = alpha(bottom) * (OPAQUE - topAlpha) / OPAQUE;
        if (showing == 0) {
            return top;
        }
        int alpha = topAlpha + showing;
        int weight = (topAlpha << 8) / alpha;
        // Red and blue are blended in one multiplication: this runs once per pixel of a frame.
        int redBlue = (top & 0xFF00FF) * weight + (bottom & 0xFF00FF) * (256 - weight) >>> 8 & 0xFF00FF;
        int green = (top & 0xFF00) * weight + (bottom & 0xFF00) * (256 - weight) >>> 8 & 0xFF00;
        return alpha << 24 | redBlue | green;
    }
}

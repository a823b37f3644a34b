package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.IndexSort;

/**
 * A huge net's pins along Morton's Z-shaped curve. Pins that are close in the plane are then mostly close in memory,
 * which keeps the later steps in the processor's cache.
 */
final class SpatialOrder {
    /** Two coordinates of this many bits fit a double exactly. */
    private static final int BITS = 26;

    double[] xs = new double[0];
    double[] ys = new double[0];

    private final IndexSort sort = new IndexSort();

    /** Copies the pins in order, and returns the net's number for each. */
    int[] arrange(double[] pinXs, double[] pinYs, int count) {
        if (xs.length < count) {
            xs = new double[count];
            ys = new double[count];
        }
        double left = pinXs[0];
        double bottom = pinYs[0];
        for (int pin = 0; pin < count; pin++) {
            left = Math.min(left, pinXs[pin]);
            bottom = Math.min(bottom, pinYs[pin]);
        }
        double extent = 0;
        for (int pin = 0; pin < count; pin++) {
            extent = Math.max(extent, Math.max(pinXs[pin] - left, pinYs[pin] - bottom));
        }
        double[] keys = xs;
        for (int pin = 0; pin < count; pin++) {
            keys[pin] = spread((pinXs[pin] - left) / extent) | spread((pinYs[pin] - bottom) / extent) << 1;
        }
        int[] order = sort.order(keys, count);
        for (int i = 0; i < count; i++) {
            xs[i] = pinXs[order[i]];
            ys[i] = pinYs[order[i]];
        }
        return order;
    }

    /** The leading bits of a fraction, with a zero between each two. */
    private static long spread(double fraction) {
        long bits = (long) (fraction * ((1 << BITS) - 1));
        bits = (bits | bits << 16) & 0x0000FFFF0000FFFFL;
        bits = (bits | bits << 8) & 0x00FF00FF00FF00FFL;
        bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | bits << 2) & 0x3333333333333333L;
        return (bits | bits << 1) & 0x5555555555555555L;
    }
}

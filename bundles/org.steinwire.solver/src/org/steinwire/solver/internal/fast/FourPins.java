package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.Longs;

/**
 * The shortest rectilinear tree on four pins, in closed form. Along one axis, pair the pins in all three ways and sum
 * each pairing's two distances: one sum is the span less the middle gap, and two are the span plus it. A topology costs
 * its pairing's sum, or the span if that is more.
 */
final class FourPins {
    private FourPins() {}

    static double length(double[] xs, double[] ys) {
        long x1 = pairing(xs, 1, 2, 3);
        long x2 = pairing(xs, 2, 1, 3);
        long x3 = pairing(xs, 3, 1, 2);
        long y1 = pairing(ys, 1, 2, 3);
        long y2 = pairing(ys, 2, 1, 3);
        long y3 = pairing(ys, 3, 1, 2);
        long width = span(x1, x2, x3);
        long height = span(y1, y2, y3);
        long first = sum(Longs.max(x1, width), Longs.max(y1, height));
        long second = sum(Longs.max(x2, width), Longs.max(y2, height));
        long third = sum(Longs.max(x3, width), Longs.max(y3, height));
        return Double.longBitsToDouble(Longs.min(first, Longs.min(second, third)));
    }

    /** Lengths are passed as their bits, which order as they do and can be compared without a branch. */
    private static long pairing(double[] values, int b, int c, int d) {
        return Double.doubleToRawLongBits(Math.abs(values[0] - values[b]) + Math.abs(values[c] - values[d]));
    }

    private static long span(long a, long b, long c) {
        double twice = Double.longBitsToDouble(sum(Longs.min(a, Longs.min(b, c)), Longs.max(a, b)));
        return Double.doubleToRawLongBits(twice / 2);
    }

    private static long sum(long a, long b) {
        return Double.doubleToRawLongBits(Double.longBitsToDouble(a) + Double.longBitsToDouble(b));
    }
}

package org.steinwire.solver.internal.mst;

/**
 * Points along Morton's Z-shaped curve. Those that are close in the plane are then mostly close in the order, and so in
 * memory.
 */
public final class SpatialOrder {
    /** Two coordinates of this many bits fit a double exactly. */
    private static final int BITS = 26;

    private final IndexSort sort = new IndexSort();
    private double[] keys = new double[0];

    /**
     * The points' numbers in order, in an array that the next call reuses.
     *
     * @param margin a share of the points' extent by which the curve starts before them; another margin puts the
     *     curve's jumps elsewhere
     */
    public int[] order(double[] xs, double[] ys, int count, double margin) {
        if (keys.length < count) {
            keys = new double[count];
        }
        double left = xs[0];
        double bottom = ys[0];
        for (int point = 0; point < count; point++) {
            left = Math.min(left, xs[point]);
            bottom = Math.min(bottom, ys[point]);
        }
        double extent = 0;
        for (int point = 0; point < count; point++) {
            extent = Math.max(extent, Math.max(xs[point] - left, ys[point] - bottom));
        }
        for (int point = 0; point < count; point++) {
            long column = spread(((xs[point] - left) / extent + margin) / (1 + margin));
            long row = spread(((ys[point] - bottom) / extent + margin) / (1 + margin));
            keys[point] = column | row << 1;
        }
        return sort.order(keys, count);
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

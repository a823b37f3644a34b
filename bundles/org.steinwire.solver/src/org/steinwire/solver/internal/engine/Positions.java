package org.steinwire.solver.internal.engine;

import java.util.Arrays;

/** The different positions among some points, numbered in the order of their arrival. Reusable. */
public final class Positions {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** A roomy table spares small nets their collisions. */
    private static final int LEAST_CAPACITY = 32;

    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int size;

    /** Open addressing, at most half full: a position's number plus one, or 0. */
    private int[] slots = new int[0];

    private int mask;

    /** Starts again, with room for so many points. */
    public void clear(int capacity) {
        mask = 4 * Integer.highestOneBit(Math.max(capacity, LEAST_CAPACITY)) - 1;
        if (xs.length < capacity) {
            xs = new double[capacity + capacity / 4];
            ys = new double[xs.length];
        }
        if (slots.length <= mask) {
            slots = new int[mask + 1];
        }
        Arrays.fill(slots, 0, mask + 1, 0);
        size = 0;
    }

    /** Returns the number of a position, which is added if it is new. */
    public int add(double x, double y) {
        int slot = hash(x, y) & mask;
        while (slots[slot] != 0) {
            int known = slots[slot] - 1;
            if (xs[known] == x && ys[known] == y) {
                return known;
            }
            slot = slot + 1 & mask;
        }
        xs[size] = x;
        ys[size] = y;
        slots[slot] = ++size;
        return size - 1;
    }

    public int size() {
        return size;
    }

    /** The x coordinates, in an array that may be longer. */
    public double[] xs() {
        return xs;
    }

    public double[] ys() {
        return ys;
    }

    /** Spreads round coordinates too, which differ only in their leading bits. The two zeros are one. */
    private static int hash(double x, double y) {
        long mixed =
                Long.reverseBytes(Double.doubleToRawLongBits(x + 0.0)) * MIXER + Double.doubleToRawLongBits(y + 0.0);
        return (int) ((mixed ^ mixed >>> Integer.SIZE) * MIXER >>> Integer.SIZE);
    }
}

package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** A growable list of undirected edges between numbered points. */
public final class EdgeList {
    private int[] from = new int[16];
    private int[] to = new int[16];
    private double[] lengths = new double[16];
    private int size;
    private double totalLength;

    public int size() {
        return size;
    }

    public int from(int edge) {
        return from[edge];
    }

    public int to(int edge) {
        return to[edge];
    }

    public double length(int edge) {
        return lengths[edge];
    }

    public double totalLength() {
        return totalLength;
    }

    public void add(int a, int b, double length) {
        if (size == from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            lengths = Arrays.copyOf(lengths, 2 * size);
        }
        from[size] = a;
        to[size] = b;
        lengths[size++] = length;
        totalLength += length;
    }

    public void clear() {
        size = 0;
        totalLength = 0;
    }
}

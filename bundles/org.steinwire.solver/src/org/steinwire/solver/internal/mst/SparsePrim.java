package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** Prim's method on a sparse graph, with a binary heap. */
final class SparsePrim {
    private static final int UNSEEN = -1;
    private static final int IN_TREE = -2;

    private final Norm norm;

    /** By point: its place in the heap, {@link #UNSEEN} or {@link #IN_TREE}, and its nearest point in the tree. */
    private int[] places = new int[0];

    private int[] nearest = new int[0];
    private int[] heap = new int[0];
    private double[] heapLengths = new double[0];
    private int heapSize;

    SparsePrim(Norm norm) {
        this.norm = norm;
    }

    /** Adds to {@code tree} a connected graph's minimum spanning tree, in Prim's order from point 0. */
    void span(Adjacency graph, double[] xs, double[] ys, int count, EdgeList tree) {
        reset(count);
        int point = 0;
        for (int added = 1; added < count; added++) {
            places[point] = IN_TREE;
            for (int i = graph.start(point); i < graph.start(point + 1); i++) {
                int other = graph.neighbour(i);
                if (places[other] != IN_TREE) {
                    reach(other, point, norm.length(xs[other] - xs[point], ys[other] - ys[point]));
                }
            }
            point = heap[0];
            tree.add(nearest[point], point, heapLengths[0]);
            removeTop();
        }
    }

    private void reset(int count) {
        if (places.length < count) {
            int capacity = count + count / 4;
            places = new int[capacity];
            nearest = new int[capacity];
            heap = new int[capacity];
            heapLengths = new double[capacity];
        }
        Arrays.fill(places, 0, count, UNSEEN);
        heapSize = 0;
    }

    private void reach(int point, int from, double length) {
        int place = places[point];
        if (place == UNSEEN) {
            place = heapSize++;
        } else if (heapLengths[place] <= length) {
            return;
        }
        nearest[point] = from;
        rise(place, point, length);
    }

    /** Sinks the hole to a leaf, then lets the last entry rise from there, which it seldom does. */
    private void removeTop() {
        heapSize--;
        int hole = 0;
        for (int child = 1; child < heapSize; child = 2 * hole + 1) {
            child += (int) (Double.doubleToRawLongBits(heapLengths[child + 1] - heapLengths[child]) >>> 63);
            put(hole, heap[child], heapLengths[child]);
            hole = child;
        }
        if (hole < heapSize) {
            rise(hole, heap[heapSize], heapLengths[heapSize]);
        }
    }

    private void rise(int start, int point, double length) {
        int hole = start;
        while (hole > 0 && heapLengths[hole - 1 >> 1] > length) {
            int parent = hole - 1 >> 1;
            put(hole, heap[parent], heapLengths[parent]);
            hole = parent;
        }
        put(hole, point, length);
    }

    private void put(int place, int point, double length) {
        heap[place] = point;
        heapLengths[place] = length;
        places[point] = place;
    }
}

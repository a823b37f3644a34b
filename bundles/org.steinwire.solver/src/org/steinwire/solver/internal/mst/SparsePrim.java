package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** Prim's method on a sparse graph, with a binary heap. */
final class SparsePrim {
    private static final int NONE = -1;
    private static final int UNSEEN = -1;
    private static final int IN_TREE = -2;

    /** Each point's list of half-edges. Half-edge 2e leaves edge e's first point, and 2e + 1 its second. */
    private int[] firstHalfEdge = new int[0];

    private int[] nextHalfEdge = new int[0];

    /** By point: its place in the heap, {@link #UNSEEN} or {@link #IN_TREE}, and its nearest point in the tree. */
    private int[] places = new int[0];

    private int[] nearest = new int[0];
    private int[] heap = new int[0];
    private double[] heapLengths = new double[0];
    private int heapSize;

    /** Replaces {@code tree} by a connected graph's minimum spanning tree, in Prim's order from point 0. */
    void span(EdgeList graph, int count, EdgeList tree) {
        index(graph, count);
        tree.clear();
        int point = 0;
        for (int added = 1; added < count; added++) {
            places[point] = IN_TREE;
            for (int half = firstHalfEdge[point]; half != NONE; half = nextHalfEdge[half]) {
                int edge = half >> 1;
                reach(graph.from(edge) + graph.to(edge) - point, point, graph.length(edge));
            }
            point = heap[0];
            tree.add(nearest[point], point, heapLengths[0]);
            removeTop();
        }
    }

    private void index(EdgeList graph, int count) {
        if (places.length < count) {
            int capacity = count + count / 4;
            firstHalfEdge = new int[capacity];
            places = new int[capacity];
            nearest = new int[capacity];
            heap = new int[capacity];
            heapLengths = new double[capacity];
        }
        if (nextHalfEdge.length < 2 * graph.size()) {
            nextHalfEdge = new int[2 * graph.size() + graph.size() / 2];
        }
        Arrays.fill(firstHalfEdge, 0, count, NONE);
        Arrays.fill(places, 0, count, UNSEEN);
        for (int half = 0; half < 2 * graph.size(); half++) {
            int point = half % 2 == 0 ? graph.from(half >> 1) : graph.to(half >> 1);
            nextHalfEdge[half] = firstHalfEdge[point];
            firstHalfEdge[point] = half;
        }
        heapSize = 0;
    }

    private void reach(int point, int from, double length) {
        int place = places[point];
        if (place == UNSEEN) {
            place = heapSize++;
        } else if (place == IN_TREE || heapLengths[place] <= length) {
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

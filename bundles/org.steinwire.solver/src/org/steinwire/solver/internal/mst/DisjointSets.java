package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** Union-find, by size and with path halving. */
public final class DisjointSets {
    /** An element's parent, or for a root its set's size, negated. */
    private int[] parent = new int[0];

    /** Starts again with {@code count} sets of one element. */
    public void reset(int count) {
        if (parent.length < count) {
            parent = new int[count + count / 2];
        }
        Arrays.fill(parent, 0, count, -1);
    }

    /** The element that stands for this one's set. */
    public int find(int element) {
        int at = element;
        while (parent[at] >= 0) {
            int up = parent[at];
            if (parent[up] < 0) {
                return up;
            }
            parent[at] = parent[up];
            at = parent[up];
        }
        return at;
    }

    /** Merges two elements' sets, and tells whether they were apart. */
    public boolean union(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        if (rootA == rootB) {
            return false;
        }
        int larger = parent[rootA] <= parent[rootB] ? rootA : rootB;
        int smaller = rootA + rootB - larger;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return true;
    }
}

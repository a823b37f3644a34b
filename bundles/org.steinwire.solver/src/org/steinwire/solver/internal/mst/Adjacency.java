package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** A graph as one list of neighbours for each point. The lists lie end to end, in the order of their points. */
public final class Adjacency {
    /** The ends of the edges added so far, two by two. */
    private int[] ends = new int[0];

    private int endCount;
    private int[] starts = new int[0];
    private int[] neighbours = new int[0];

    /** Where a point's list starts. It ends where the next point's starts. */
    public int start(int point) {
        return starts[point];
    }

    public int neighbour(int index) {
        return neighbours[index];
    }

    void clear() {
        endCount = 0;
    }

    /** Adds an edge, which shows in the lists after {@link #index}. */
    void connect(int a, int b) {
        if (endCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * endCount + 16);
        }
        ends[endCount++] = a;
        ends[endCount++] = b;
    }

    /** Makes the lists of this many points. */
    void index(int count) {
        if (starts.length <= count) {
            starts = new int[count + count / 4 + 1];
        }
        if (neighbours.length < endCount) {
            neighbours = new int[ends.length];
        }
        Arrays.fill(starts, 0, count + 1, 0);
        for (int end = 0; end < endCount; end++) {
            starts[ends[end]]++;
        }
        for (int point = 1; point <= count; point++) {
            starts[point] += starts[point - 1];
        }
        for (int end = 0; end < endCount; end++) {
            neighbours[--starts[ends[end]]] = ends[end ^ 1];
        }
    }
}

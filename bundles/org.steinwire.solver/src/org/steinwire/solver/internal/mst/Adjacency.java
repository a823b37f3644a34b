package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** A graph as one list of neighbours for each point. The lists lie end to end, in the order of their points. */
public final class Adjacency {
    private int[] starts = new int[0];
    private int[] neighbours = new int[0];

    /** Where a point's list starts. It ends where the next point's starts. */
    public int start(int point) {
        return starts[point];
    }

    public int neighbour(int index) {
        return neighbours[index];
    }

    void set(EdgeList edges, int count) {
        if (starts.length <= count) {
            starts = new int[count + count / 4 + 1];
        }
        if (neighbours.length < 2 * edges.size()) {
            neighbours = new int[2 * edges.size() + edges.size() / 2];
        }
        Arrays.fill(starts, 0, count + 1, 0);
        for (int edge = 0; edge < edges.size(); edge++) {
            starts[edges.from(edge)]++;
            starts[edges.to(edge)]++;
        }
        for (int point = 1; point <= count; point++) {
            starts[point] += starts[point - 1];
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            neighbours[--starts[edges.from(edge)]] = edges.to(edge);
            neighbours[--starts[edges.to(edge)]] = edges.from(edge);
        }
    }
}

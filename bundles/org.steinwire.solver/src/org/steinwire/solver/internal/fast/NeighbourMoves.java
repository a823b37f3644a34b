package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.EdgeList;

/** Finds each edge's best substitution among the neighbours of its two ends, as Zhou does, in O(n log n). */
final class NeighbourMoves {
    /** No edge has the root's number. */
    private static final int NONE = 0;

    private final Geometry geometry;
    private PrimTree tree;
    private int[] firstChild = new int[0];
    private int[] nextSibling = new int[0];

    /** A segment tree over the edges, each node holding the longest below it. */
    private int[] longest = new int[0];

    private double[] gains = new double[0];
    private int[] joined = new int[0];
    private int[] dropped = new int[0];

    NeighbourMoves(Geometry geometry) {
        this.geometry = geometry;
    }

    /** The neighbours are pairs of the net's pins. */
    void find(PrimTree spanning, EdgeList neighbours, EdgeSubstitution batch) {
        tree = spanning;
        index();
        for (int pair = 0; pair < neighbours.size(); pair++) {
            int a = tree.terminal(neighbours.from(pair));
            int b = tree.terminal(neighbours.to(pair));
            if (a != b) {
                int between = longestBetween(a, b);
                tryEdgesAt(a, b, between);
                tryEdgesAt(b, a, between);
            }
        }
        for (int edge = 1; edge < tree.size; edge++) {
            if (gains[edge] > 0) {
                batch.offer(edge, joined[edge], dropped[edge], gains[edge]);
            }
        }
    }

    private void index() {
        int count = tree.size;
        if (gains.length < count) {
            int capacity = count + count / 4;
            firstChild = new int[capacity];
            nextSibling = new int[capacity];
            longest = new int[2 * capacity];
            gains = new double[capacity];
            joined = new int[capacity];
            dropped = new int[capacity];
        }
        Arrays.fill(firstChild, 0, count, NONE);
        Arrays.fill(gains, 0, count, 0);
        longest[count] = NONE;
        for (int edge = 1; edge < count; edge++) {
            nextSibling[edge] = firstChild[tree.parents[edge]];
            firstChild[tree.parents[edge]] = edge;
            longest[count + edge] = edge;
        }
        for (int node = count - 1; node > 0; node--) {
            longest[node] = longer(longest[2 * node], longest[2 * node + 1]);
        }
    }

    private void tryEdgesAt(int end, int terminal, int longestToEnd) {
        if (end > 0) {
            tryEdge(end, tree.parents[end], terminal, longestToEnd);
        }
        for (int child = firstChild[end]; child != NONE; child = nextSibling[child]) {
            tryEdge(child, child, terminal, longestToEnd);
        }
    }

    private void tryEdge(int edge, int otherEnd, int terminal, int longestToEnd) {
        if (terminal == otherEnd) {
            return;
        }
        int drop = longestToEnd == edge ? longestBetween(otherEnd, terminal) : longestToEnd;
        int parent = tree.parents[edge];
        double[] xs = tree.xs;
        double[] ys = tree.ys;
        double before = tree.lengths[edge] + tree.lengths[drop];
        double after = geometry.length3(xs[edge], ys[edge], xs[parent], ys[parent], xs[terminal], ys[terminal]);
        if (Tolerance.isShorter(after, before - gains[edge])) {
            gains[edge] = before - after;
            joined[edge] = terminal;
            dropped[edge] = drop;
        }
    }

    private int longestBetween(int a, int b) {
        int found = NONE;
        int start = tree.size + Math.min(a, b) + 1;
        for (int end = tree.size + Math.max(a, b) + 1; start < end; end >>= 1) {
            if ((start & 1) == 1) {
                found = longer(found, longest[start++]);
            }
            if ((end & 1) == 1) {
                found = longer(found, longest[end - 1]);
            }
            start >>= 1;
        }
        return found;
    }

    private int longer(int a, int b) {
        return tree.lengths[a] > tree.lengths[b] || tree.lengths[a] == tree.lengths[b] && a > b ? a : b;
    }
}

package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.Adjacency;

/** Finds each edge's best substitution among the neighbours of its two ends, as Zhou does, in O(n log n). */
final class NeighbourMoves {
    /** No edge has the root's number. */
    private static final int NONE = 0;

    private final Geometry geometry;
    private PrimTree tree;
    private int[] firstChild = new int[0];
    private int[] nextSibling = new int[0];

    /** For an edge already passed, a later one that is at least as long, or itself if there is none yet. */
    private int[] outdoneBy = new int[0];

    /** The edges that none has outdone, longest first. */
    private int[] standing = new int[0];

    private int standingCount;
    private double[] gains = new double[0];
    private int[] joined = new int[0];
    private int[] dropped = new int[0];

    NeighbourMoves(Geometry geometry) {
        this.geometry = geometry;
    }

    /** The neighbours are those of the terminals, from which the spanning tree was made. */
    void find(PrimTree spanning, Adjacency neighbours) {
        tree = spanning;
        reset();
        for (int later = 1; later < tree.size; later++) {
            pass(later);
            int terminal = tree.terminalOfNode[later];
            for (int i = neighbours.start(terminal); i < neighbours.start(terminal + 1); i++) {
                int earlier = tree.nodeOfTerminal[neighbours.neighbour(i)];
                if (earlier < later) {
                    tryPair(earlier, later);
                }
            }
        }
    }

    /** What the best move that splits an edge gains, or 0 if there is none. */
    double gain(int edge) {
        return gains[edge];
    }

    /** The node that this move joins to the edge. */
    int joined(int edge) {
        return joined[edge];
    }

    int dropped(int edge) {
        return dropped[edge];
    }

    private void reset() {
        int count = tree.size;
        if (gains.length < count) {
            int capacity = count + count / 4;
            firstChild = new int[capacity];
            nextSibling = new int[capacity];
            outdoneBy = new int[capacity];
            standing = new int[capacity];
            gains = new double[capacity];
            joined = new int[capacity];
            dropped = new int[capacity];
        }
        Arrays.fill(firstChild, 0, count, NONE);
        Arrays.fill(gains, 0, count, 0);
        for (int edge = 1; edge < count; edge++) {
            nextSibling[edge] = firstChild[tree.parents[edge]];
            firstChild[tree.parents[edge]] = edge;
        }
        standingCount = 0;
    }

    private void pass(int edge) {
        while (standingCount > 0 && tree.lengths[standing[standingCount - 1]] <= tree.lengths[edge]) {
            outdoneBy[standing[--standingCount]] = edge;
        }
        outdoneBy[edge] = edge;
        standing[standingCount++] = edge;
    }

    /** The longest edge from this one to the last one passed. Halving the paths makes it O(log n) on average. */
    private int longestFrom(int first) {
        int edge = first;
        while (outdoneBy[edge] != edge) {
            outdoneBy[edge] = outdoneBy[outdoneBy[edge]];
            edge = outdoneBy[edge];
        }
        return edge;
    }

    private void tryPair(int earlier, int later) {
        int longest = longestFrom(earlier + 1);
        double slack = 2 * tree.lengths[longest] - distance(earlier, later);
        tryEdgesAt(earlier, later, longest, slack);
        tryEdgesAt(later, earlier, longest, slack);
    }

    private void tryEdgesAt(int end, int terminal, int drop, double slack) {
        if (end > 0) {
            tryEdge(end, end, tree.parents[end], terminal, drop, slack);
        }
        for (int child = firstChild[end]; child != NONE; child = nextSibling[child]) {
            tryEdge(child, end, child, terminal, drop, slack);
        }
    }

    /** The slack is twice the dropped edge, less the distance from the terminal to the near end. */
    private void tryEdge(int edge, int near, int far, int terminal, int drop, double slack) {
        // No tree on three points is shorter than half the way round them.
        if (edge == drop || slack + tree.lengths[edge] - distance(far, terminal) <= 2 * gains[edge]) {
            return;
        }
        double[] xs = tree.xs;
        double[] ys = tree.ys;
        double before = tree.lengths[edge] + tree.lengths[drop];
        double after = geometry.length3(xs[near], ys[near], xs[far], ys[far], xs[terminal], ys[terminal]);
        if (Tolerance.isShorter(after, before - gains[edge])) {
            gains[edge] = before - after;
            joined[edge] = terminal;
            dropped[edge] = drop;
        }
    }

    private double distance(int a, int b) {
        return geometry.distance(tree.xs[a], tree.ys[a], tree.xs[b], tree.ys[b]);
    }
}

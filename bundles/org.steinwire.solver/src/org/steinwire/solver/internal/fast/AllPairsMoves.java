package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.SpanningTree;

/**
 * Finds each edge's best rectilinear substitution by trying every terminal. A move gains the dropped edge, less the
 * distance from the joined terminal to the split edge's bounding box. The search is quadratic, but in small integers
 * and without a branch, so up to {@link #MOST_TERMINALS} it beats a search of neighbours.
 */
final class AllPairsMoves {
    private static final int NUMBER_BITS = 7;
    static final int MOST_TERMINALS = 1 << NUMBER_BITS;

    /** A move is one int: from the top, its gain, its dropped edge and its joined terminal. */
    private static final int GAIN_SHIFT = 2 * NUMBER_BITS;

    /** The spanning tree's length in whole units. Any distance then fits 15 bits, rounding included. */
    private static final int SCALE = Short.MAX_VALUE - 4;

    /** A gain of fewer units might come from rounding alone. */
    private static final int NOISE = 4;

    private static final long EACH_LANE = 0x0001000100010001L;
    private static final long LANE_SIGNS = EACH_LANE << 15;

    private Terminal[] terminals = new Terminal[0];

    /** A terminal with its edge. They are linked for the same reason as the slots of a {@link Window}. */
    private static final class Terminal {
        int number;
        int x;
        int y;

        /** The values x, y, -x and -y, in four lanes of 16 bits. */
        long position;

        /** The move that drops the terminal's edge at no cost. */
        int drop;

        Terminal previous;
        Terminal next;
    }

    void find(PrimTree tree, EdgeSubstitution batch) {
        quantize(tree);
        Terminal end = terminals[tree.size];
        for (Terminal child = terminals[1]; child != end; child = child.next) {
            Terminal parent = terminals[tree.parents[child.number]];
            long box = LANE_SIGNS
                    - lanes(
                            Math.max(child.x, parent.x),
                            Math.max(child.y, parent.y),
                            Math.min(child.x, parent.x),
                            Math.min(child.y, parent.y));
            int move = Math.max(
                    bestBefore(parent, box), Math.max(bestAfter(parent, child, box), bestAfter(child, end, box)));
            int joined = move & MOST_TERMINALS - 1;
            batch.offer(child.number, joined, move >> NUMBER_BITS & MOST_TERMINALS - 1, move - (NOISE << GAIN_SHIFT));
        }
    }

    private static int bestBefore(Terminal start, long box) {
        int best = 0;
        int longest = start.drop;
        for (Terminal terminal = start.previous; terminal != null; terminal = terminal.previous) {
            best = Math.max(best, longest - cost(terminal, box) + terminal.number);
            longest = Math.max(longest, terminal.drop);
        }
        return best;
    }

    private static int bestAfter(Terminal start, Terminal end, long box) {
        int best = 0;
        int longest = 0;
        for (Terminal terminal = start.next; terminal != end; terminal = terminal.next) {
            longest = Math.max(longest, terminal.drop);
            best = Math.max(best, longest - cost(terminal, box) + terminal.number);
        }
        return best;
    }

    /** Sums how far a terminal lies beyond each side of a box. A lane's sign bit is set where that is not negative. */
    private static int cost(Terminal terminal, long box) {
        long beyond = terminal.position + box;
        long signs = beyond & LANE_SIGNS;
        return (int) ((beyond & signs - (signs >>> 15)) * EACH_LANE >>> 48) << GAIN_SHIFT;
    }

    private static long lanes(long right, long top, long left, long bottom) {
        return right + (top << 16) - (left << 32) - (bottom << 48);
    }

    private void quantize(PrimTree tree) {
        if (terminals.length <= tree.size) {
            reserve(Math.min(2 * tree.size, MOST_TERMINALS + 1));
        }
        double scale = Math.min(SCALE / tree.length, Double.MAX_VALUE);
        for (int t = 1; t < tree.size; t++) {
            Terminal terminal = terminals[t];
            terminal.x = (int) ((tree.xs[t] - tree.xs[0]) * scale);
            terminal.y = (int) ((tree.ys[t] - tree.ys[0]) * scale);
            terminal.position = lanes(terminal.x, terminal.y, terminal.x, terminal.y);
            terminal.drop = (int) (SpanningTree.asCompared(tree.lengths[t]) * scale) << GAIN_SHIFT | t << NUMBER_BITS;
        }
    }

    private void reserve(int count) {
        terminals = new Terminal[count];
        terminals[0] = new Terminal();
        for (int t = 1; t < count; t++) {
            terminals[t] = new Terminal();
            terminals[t].number = t;
            terminals[t].previous = terminals[t - 1];
            terminals[t - 1].next = terminals[t];
        }
    }
}

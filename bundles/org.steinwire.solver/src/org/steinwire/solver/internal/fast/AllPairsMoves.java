package org.steinwire.solver.internal.fast;

/**
 * Finds each edge's best rectilinear substitution by trying every terminal. That is quadratic, but in small integers
 * and without a branch, so up to {@link #MOST_TERMINALS} it beats a search of neighbours.
 */
final class AllPairsMoves {
    static final int MOST_TERMINALS = 128;

    /** Lengths are whole multiples of this, which leaves their last bits free for an edge's or terminal's number. */
    private static final int UNIT = MOST_TERMINALS;

    /** The spanning tree's length in units, at which twice any distance still fits an int. */
    private static final int SCALE = Integer.MAX_VALUE / UNIT / 4;

    /** A doubled gain below this might come from rounding alone. */
    private static final int NOISE = 8 * UNIT;

    private int[] xs = new int[0];
    private int[] ys = new int[0];
    private int[] edges = new int[0];

    /** Square matrices by terminal: the distance, and the longest edge on the path with its number. */
    private int[] distances = new int[0];

    private int[] longest = new int[0];

    void find(PrimTree tree, double treeLength, EdgeSubstitution batch) {
        int count = tree.size;
        quantize(tree, treeLength);
        fillMatrices(count);
        for (int edge = 1; edge < count; edge++) {
            int near = edge * count;
            int far = tree.parents[edge] * count;
            int best = Integer.MIN_VALUE;
            for (int t = 0; t < count; t++) {
                int dropped = Math.min(longest[near + t], longest[far + t]) & -UNIT;
                best = Math.max(best, 2 * dropped - distances[near + t] - distances[far + t] + t);
            }
            // Three terminals are joined by half the sum of their distances.
            int doubledGain = best + distances[far + edge];
            if (doubledGain >= NOISE) {
                int t = best & UNIT - 1;
                batch.offer(edge, t, Math.min(longest[near + t], longest[far + t]) & UNIT - 1, doubledGain);
            }
        }
    }

    private void quantize(PrimTree tree, double treeLength) {
        int count = tree.size;
        if (xs.length < count) {
            int capacity = Math.min(2 * count, MOST_TERMINALS);
            xs = new int[capacity];
            ys = new int[capacity];
            edges = new int[capacity];
            distances = new int[capacity * capacity];
            longest = new int[capacity * capacity];
        }
        double scale = Math.min(SCALE / treeLength, Double.MAX_VALUE);
        for (int t = 1; t < count; t++) {
            xs[t] = UNIT * (int) ((tree.xs[t] - tree.xs[0]) * scale);
            ys[t] = UNIT * (int) ((tree.ys[t] - tree.ys[0]) * scale);
            edges[t] = UNIT * (int) (tree.lengths[t] * scale) + t;
        }
    }

    private void fillMatrices(int count) {
        for (int a = 0; a < count; a++) {
            int x = xs[a];
            int y = ys[a];
            int edge = 0;
            distances[a * count + a] = 0;
            longest[a * count + a] = 0;
            for (int b = a + 1; b < count; b++) {
                int distance = Math.abs(xs[b] - x) + Math.abs(ys[b] - y);
                edge = Math.max(edge, edges[b]);
                distances[a * count + b] = distance;
                distances[b * count + a] = distance;
                longest[a * count + b] = edge;
                longest[b * count + a] = edge;
            }
        }
    }
}

package org.steinwire.solver.internal.mst;

/**
 * The rectilinear spanning graph of Zhou, Shenoy and Nicholls: each point is joined to its nearest neighbour in each of
 * the four octants to its right, which gives at most 4n edges.
 *
 * <p>The sweeps compare only ranks along x, y and the two diagonals. Ties go by index in all four, just as if point i
 * had moved by i times a tiny (2, 1), so repeated and aligned points need no case of their own.
 */
final class OctantGraph implements NeighbourGraph {
    private final IndexSort sort = new IndexSort();
    private final RankSet waiting = new RankSet();
    private final Axis x = new Axis();
    private final Axis y = new Axis();
    private final Axis sum = new Axis();
    private final Axis difference = new Axis();
    private double[] rounded = new double[0];
    private double[] roundingErrors = new double[0];
    private Adjacency edges;
    private int count;

    @Override
    public void build(double[] xs, double[] ys, int pointCount, Adjacency out) {
        count = pointCount;
        edges = out;
        x.set(sort.order(xs, count), count);
        y.set(sort.order(ys, count), count);
        sum.set(diagonalOrder(xs, ys, 1), count);
        difference.set(diagonalOrder(xs, ys, -1), count);
        sweep(sum, x, false, difference, true);
        sweep(sum, y, false, difference, false);
        sweep(difference, y, true, sum, false);
        sweep(difference, x, false, sum, true);
    }

    /** Orders by x + sign * y exactly: sums that round alike go by what the rounding lost. */
    private int[] diagonalOrder(double[] xs, double[] ys, int sign) {
        if (rounded.length < count) {
            rounded = new double[count + count / 4];
            roundingErrors = new double[rounded.length];
        }
        for (int i = 0; i < count; i++) {
            rounded[i] = xs[i] + sign * ys[i];
            roundingErrors[i] = Expansion.sumError(xs[i], sign * ys[i], rounded[i]);
        }
        return sort.order(rounded, roundingErrors, count);
    }

    /**
     * Covers one octant: that of p holds the points beyond p on both axes, and distance in it grows along
     * {@code direction}. No waiting point lies in another's octant, so those that a new point serves are adjacent.
     */
    private void sweep(Axis direction, Axis first, boolean firstReversed, Axis second, boolean secondReversed) {
        waiting.reset(count);
        int last = count - 1;
        for (int step = 0; step < count; step++) {
            int point = direction.order[step];
            int rank = firstReversed ? last - first.rank[point] : first.rank[point];
            for (int below = waiting.below(rank); below >= 0; below = waiting.below(below)) {
                int other = first.order[firstReversed ? last - below : below];
                if (second.rank[other] < second.rank[point] == secondReversed) {
                    break;
                }
                edges.connect(other, point);
                waiting.remove(below);
            }
            waiting.add(rank);
        }
    }

    /** The points' order along one direction, and its inverse. */
    private static final class Axis {
        int[] order = new int[0];
        int[] rank = new int[0];

        void set(int[] sorted, int count) {
            if (order.length < count) {
                order = new int[count + count / 4];
                rank = new int[order.length];
            }
            for (int i = 0; i < count; i++) {
                order[i] = sorted[i];
                rank[sorted[i]] = i;
            }
        }
    }
}

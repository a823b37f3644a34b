package org.steinwire.solver.internal.mst;

/** Minimum spanning trees in one metric, by Prim's method: on all pairs in a small net, on neighbours in a large. */
public abstract class SpanningTree {
    private final EdgeList edges = new EdgeList();
    private final int allPairsLimit;

    /** The points outside the tree, packed at the front, each with its cheapest link into the tree. */
    private int[] outside = new int[0];

    private int[] nearest = new int[0];

    /** The costs' bits, which order as the costs do and can be compared without a branch. */
    private long[] costs = new long[0];

    /** Made on first use, since most callers never meet a large net. */
    private NeighbourGraph graph;

    private SparsePrim sparsePrim;

    private SpanningTree(int allPairsLimit) {
        this.allPairsLimit = allPairsLimit;
    }

    public static SpanningTree rectilinear() {
        return new Rectilinear();
    }

    public static SpanningTree euclidean() {
        return new Euclidean();
    }

    /** Spans the first {@code count} points, and returns the tree's length. */
    public final double build(double[] xs, double[] ys, int count) {
        if (count <= allPairsLimit) {
            spanAllPairs(xs, ys, count);
        } else {
            spanNeighbours(xs, ys, count);
        }
        double length = 0;
        for (int edge = 0; edge < edges.size(); edge++) {
            length += edges.length(edge);
        }
        return length;
    }

    /** Spans the points through their neighbour graph, whatever their count, and returns that graph. */
    public final EdgeList spanNeighbours(double[] xs, double[] ys, int count) {
        if (graph == null) {
            graph = newGraph();
            sparsePrim = new SparsePrim();
        }
        EdgeList neighbours = graph.build(xs, ys, count);
        sparsePrim.span(neighbours, count, edges);
        return neighbours;
    }

    /** The last tree's edges, in Prim's order from point 0: each goes from the tree so far to a new point. */
    public final EdgeList edges() {
        return edges;
    }

    /** A cheap value that rises with the length of this offset. */
    abstract double cost(double dx, double dy);

    abstract double lengthOf(double cost);

    abstract NeighbourGraph newGraph();

    private void spanAllPairs(double[] xs, double[] ys, int count) {
        if (outside.length < count) {
            outside = new int[2 * count];
            nearest = new int[2 * count];
            costs = new long[2 * count];
        }
        for (int i = 1; i < count; i++) {
            outside[i - 1] = i;
            costs[i - 1] = Long.MAX_VALUE;
        }
        edges.clear();
        int added = 0;
        for (int left = count - 1; left > 0; left--) {
            int best = relax(xs, ys, added, left);
            added = outside[best];
            edges.add(nearest[best], added, lengthOf(Double.longBitsToDouble(costs[best])));
            outside[best] = outside[left - 1];
            nearest[best] = nearest[left - 1];
            costs[best] = costs[left - 1];
        }
    }

    /** Offers each outside point a link to the point just added, and returns the place of the cheapest link of all. */
    private int relax(double[] xs, double[] ys, int added, int left) {
        double x = xs[added];
        double y = ys[added];
        int best = 0;
        long bestCost = Long.MAX_VALUE;
        for (int i = 0; i < left; i++) {
            long change = Double.doubleToRawLongBits(cost(xs[outside[i]] - x, ys[outside[i]] - y)) - costs[i];
            long cost = costs[i] + (change & change >> 63);
            costs[i] = cost;
            nearest[i] ^= (nearest[i] ^ added) & (int) (change >> 63);
            long lead = cost - bestCost;
            bestCost += lead & lead >> 63;
            best ^= (best ^ i) & (int) (lead >> 63);
        }
        return best;
    }

    private static final class Rectilinear extends SpanningTree {
        Rectilinear() {
            super(200);
        }

        @Override
        double cost(double dx, double dy) {
            return Math.abs(dx) + Math.abs(dy);
        }

        @Override
        double lengthOf(double cost) {
            return cost;
        }

        @Override
        NeighbourGraph newGraph() {
            return new OctantGraph();
        }
    }

    private static final class Euclidean extends SpanningTree {
        Euclidean() {
            super(400);
        }

        @Override
        double cost(double dx, double dy) {
            return dx * dx + dy * dy;
        }

        @Override
        double lengthOf(double cost) {
            return Math.sqrt(cost);
        }

        @Override
        NeighbourGraph newGraph() {
            return new DelaunayGraph();
        }
    }
}

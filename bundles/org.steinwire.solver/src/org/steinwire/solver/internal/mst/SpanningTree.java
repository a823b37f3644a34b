package org.steinwire.solver.internal.mst;

/** Minimum spanning trees in one metric: Prim's method for small nets, and Kruskal's on a sparse graph for large. */
public abstract class SpanningTree {
    private final EdgeList edges = new EdgeList();
    private final IndexSort sort = new IndexSort();
    private final DisjointSets components = new DisjointSets();
    private final int primLimit;

    /** Prim's points outside the tree, packed at the front, each with its cheapest link into the tree. */
    private final int[] outside;

    private final int[] nearest;
    private final double[] costs;

    /** Made on first use, since most callers never meet a large net. */
    private NeighbourGraph graph;

    private SpanningTree(int primLimit) {
        this.primLimit = primLimit;
        outside = new int[primLimit];
        nearest = new int[primLimit];
        costs = new double[primLimit];
    }

    public static SpanningTree rectilinear() {
        return new Rectilinear();
    }

    public static SpanningTree euclidean() {
        return new Euclidean();
    }

    /** Spans the first {@code count} points, and returns the tree's length. */
    public final double build(double[] xs, double[] ys, int count) {
        edges.clear();
        if (count <= primLimit) {
            prim(xs, ys, count);
        } else {
            kruskal(xs, ys, count);
        }
        double length = 0;
        for (int edge = 0; edge < edges.size(); edge++) {
            length += edges.length(edge);
        }
        return length;
    }

    /** The edges of the tree last built. */
    public final EdgeList edges() {
        return edges;
    }

    /** A cheap value that rises with the length of this offset. */
    abstract double cost(double dx, double dy);

    abstract double lengthOf(double cost);

    abstract NeighbourGraph newGraph();

    private void prim(double[] xs, double[] ys, int count) {
        for (int i = 1; i < count; i++) {
            outside[i - 1] = i;
            nearest[i - 1] = 0;
            costs[i - 1] = Double.POSITIVE_INFINITY;
        }
        int added = 0;
        for (int left = count - 1; left > 0; left--) {
            double x = xs[added];
            double y = ys[added];
            int best = 0;
            double bestCost = Double.POSITIVE_INFINITY;
            for (int i = 0; i < left; i++) {
                double cost = cost(xs[outside[i]] - x, ys[outside[i]] - y);
                if (cost < costs[i]) {
                    costs[i] = cost;
                    nearest[i] = added;
                }
                if (costs[i] < bestCost) {
                    bestCost = costs[i];
                    best = i;
                }
            }
            added = outside[best];
            edges.add(nearest[best], added, lengthOf(bestCost));
            outside[best] = outside[left - 1];
            nearest[best] = nearest[left - 1];
            costs[best] = costs[left - 1];
        }
    }

    private void kruskal(double[] xs, double[] ys, int count) {
        if (graph == null) {
            graph = newGraph();
        }
        EdgeList candidates = graph.build(xs, ys, count);
        int[] order = candidates.byLength(sort);
        components.reset(count);
        for (int i = 0; i < candidates.size() && edges.size() < count - 1; i++) {
            int edge = order[i];
            if (components.union(candidates.from(edge), candidates.to(edge))) {
                edges.add(candidates.from(edge), candidates.to(edge), candidates.length(edge));
            }
        }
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

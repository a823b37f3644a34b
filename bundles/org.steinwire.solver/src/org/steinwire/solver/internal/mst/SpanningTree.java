package org.steinwire.solver.internal.mst;

/** Minimum spanning trees in one metric, by Prim's method: on all pairs in a small net, on neighbours in a large. */
public final class SpanningTree {
    private final Norm norm;
    private final EdgeList edges = new EdgeList();
    private final DensePrim densePrim;
    private final SparsePrim sparsePrim;
    private final Adjacency neighbours = new Adjacency();

    /** Made on first use, since most callers never meet a large net. */
    private NeighbourGraph graph;

    private SpanningTree(Norm norm) {
        this.norm = norm;
        densePrim = new DensePrim(norm);
        sparsePrim = new SparsePrim(norm);
    }

    public static SpanningTree rectilinear() {
        return new SpanningTree(Norm.RECTILINEAR);
    }

    public static SpanningTree euclidean() {
        return new SpanningTree(Norm.EUCLIDEAN);
    }

    /** Spans the first {@code count} points, and returns the tree's length. */
    public double build(double[] xs, double[] ys, int count) {
        edges.clear();
        if (count > DensePrim.MOST_POINTS) {
            spanNeighbours(xs, ys, count);
        } else if (count > 1) {
            densePrim.span(xs, ys, count, edges);
        }
        return edges.totalLength();
    }

    /** Spans the points through their neighbour graph, whatever their count, and returns that graph. */
    public Adjacency spanNeighbours(double[] xs, double[] ys, int count) {
        if (graph == null) {
            graph = norm.newGraph();
        }
        neighbours.clear();
        graph.build(xs, ys, count, neighbours);
        neighbours.index(count);
        edges.clear();
        sparsePrim.span(neighbours, xs, ys, count, edges);
        return neighbours;
    }

    /** The last tree's edges, in Prim's order from point 0: each goes from the tree so far to a new point. */
    public EdgeList edges() {
        return edges;
    }
}

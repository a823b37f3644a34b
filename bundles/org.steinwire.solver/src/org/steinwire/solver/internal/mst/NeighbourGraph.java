package org.steinwire.solver.internal.mst;

/** A graph of O(n) edges that contains a minimum spanning tree of its points, built in O(n log n). */
interface NeighbourGraph {
    /** Adds the edges among the first {@code count} points to {@code out}. Repeated points are connected too. */
    void build(double[] xs, double[] ys, int count, Adjacency out);
}

package org.steinwire.solver.internal.mst;

/** A graph of O(n) edges that contains a minimum spanning tree of its points, built in O(n log n). */
public interface NeighbourGraph {
    /** The graph on the first {@code count} points. Repeated points are joined by edges of no length. */
    EdgeList build(double[] xs, double[] ys, int count);
}

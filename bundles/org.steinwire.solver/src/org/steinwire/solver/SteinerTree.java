package org.steinwire.solver;

import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * An immutable tree that joins a net's pins, in the node-depth-degree encoding.
 *
 * <p>Nodes are addressed by their position {@code p} in depth-first order, from 0 to {@code size() - 1}. Position 0 is
 * the root, and every subtree is one range of positions. Each other node has one edge, to its parent. Every pin is a
 * node, even one that repeats another's coordinates; the remaining nodes are Steiner points.
 */
public final class SteinerTree {
    private final Metric metric;
    private final NddTree nodes;
    private final double length;
    private final boolean optimal;

    SteinerTree(Metric metric, NddTree nodes, boolean optimal) {
        this.metric = metric;
        this.nodes = nodes;
        this.optimal = optimal;
        length = nodes.length(metric.geometry());
    }

    /**
     * Finds the shortest tree without Steiner points, in O(n log n).
     *
     * @param metric how lengths are measured
     * @param xs the pins' x coordinates
     * @param ys the pins' y coordinates
     * @return the minimum spanning tree
     * @throws IllegalArgumentException as {@link Solver#solve} does
     */
    public static SteinerTree minimumSpanning(Metric metric, double[] xs, double[] ys) {
        TreeBuilder builder = new TreeBuilder();
        builder.reset(xs, ys, Pins.count(xs, ys));
        builder.span(metric.geometry().newSpanningTree());
        return new SteinerTree(metric, NddTree.encode(builder), xs.length <= 2);
    }

    /** Returns the number of nodes: pins and Steiner points. */
    public int size() {
        return nodes.size();
    }

    /** Returns the x coordinate of the node at {@code p}. */
    public double x(int p) {
        return nodes.x(p);
    }

    /** Returns the y coordinate of the node at {@code p}. */
    public double y(int p) {
        return nodes.y(p);
    }

    /** Returns the index of the pin at {@code p}, or for a Steiner point a number of its own above every pin's. */
    public int vertex(int p) {
        return nodes.vertex(p);
    }

    /** Returns the number of edges between {@code p} and the root. */
    public int depth(int p) {
        return nodes.depth(p);
    }

    /** Returns the number of edges at {@code p}. */
    public int degree(int p) {
        return nodes.degree(p);
    }

    /** Returns the position of the parent of {@code p}, or -1 for the root. */
    public int parent(int p) {
        return nodes.parent(p);
    }

    /** Returns the position of the last child of {@code p}, or -1 for a leaf. The first child is at {@code p + 1}. */
    public int lastChild(int p) {
        return nodes.lastChild(p);
    }

    /** Returns whether the node at {@code p} is a Steiner point, and not a pin. */
    public boolean isSteiner(int p) {
        return nodes.isSteiner(p);
    }

    /** Returns the number of Steiner points. */
    public int steinerPointCount() {
        return nodes.size() - nodes.pinCount();
    }

    /** Returns the sum of the edges' lengths. */
    public double length() {
        return length;
    }

    /** Returns, by position, the length of the way along the tree from the root, which is the net's driver. */
    public double[] paths() {
        double[] paths = new double[size()];
        for (int p = 1; p < paths.length; p++) {
            paths[p] = paths[parent(p)] + metric.distance(x(p), y(p), x(parent(p)), y(parent(p)));
        }
        return paths;
    }

    /** Returns whether it is proven that no tree on these pins is shorter, to one part in a billion. */
    public boolean isOptimal() {
        return optimal;
    }

    /** Returns the metric in which the tree was built and is measured. */
    public Metric metric() {
        return metric;
    }

    @Override
    public String toString() {
        return metric + " tree of length " + length + " on " + nodes.pinCount() + " pins and " + steinerPointCount()
                + " Steiner points";
    }
}

package org.steinwire.solver.internal.tree;

import org.steinwire.solver.internal.geometry.Geometry;

/** A builder's tree as seen from one pin: by position in depth-first order, with each node's path. Reusable. */
public final class RootedTree {
    private final Geometry geometry;
    private final DepthFirstOrder order = new DepthFirstOrder();
    private TreeBuilder tree;
    private double[] paths = new double[0];
    private double length;
    private double longestPath;

    public RootedTree(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Shows this tree, until it changes. */
    public void set(TreeBuilder built, int root) {
        tree = built;
        order.list(tree, root);
        if (paths.length < size()) {
            paths = new double[size()];
        }
        length = 0;
        longestPath = 0;
        for (int p = 1; p < size(); p++) {
            int above = parent(p);
            double edge = geometry.distance(x(p), y(p), x(above), y(above));
            length += edge;
            paths[p] = paths[above] + edge;
            longestPath = Math.max(longestPath, isSteiner(p) ? 0 : paths[p]);
        }
    }

    public int size() {
        return tree.pointCount();
    }

    /** The builder's number for the node at a position. */
    public int point(int p) {
        return order.points[p];
    }

    public int parent(int p) {
        return order.parents[p];
    }

    public boolean isSteiner(int p) {
        return point(p) >= tree.pinCount();
    }

    public double x(int p) {
        return tree.x(point(p));
    }

    public double y(int p) {
        return tree.y(point(p));
    }

    public double path(int p) {
        return paths[p];
    }

    public double longestPath() {
        return longestPath;
    }

    public double length() {
        return length;
    }
}

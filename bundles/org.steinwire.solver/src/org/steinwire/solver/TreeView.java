package org.steinwire.solver;

import org.steinwire.solver.internal.tree.RootedTree;

/**
 * The tree that a {@link NetMeter} has just built, in the meter's own memory. It holds until the meter's next call.
 *
 * <p>Nodes are addressed by their position {@code p} in depth-first order, so a parent comes before its children.
 * Position 0 is the net's driver. Every pin is a node; the remaining nodes are Steiner points.
 */
public final class TreeView {
    private final RootedTree nodes;

    TreeView(RootedTree nodes) {
        this.nodes = nodes;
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

    /** Returns the position of the parent of {@code p}, or -1 for the root. */
    public int parent(int p) {
        return nodes.parent(p);
    }

    /** Returns the index of the pin at {@code p}, or for a Steiner point a number of its own above every pin's. */
    public int vertex(int p) {
        return nodes.point(p);
    }

    /** Returns whether the node at {@code p} is a Steiner point, and not a pin. */
    public boolean isSteiner(int p) {
        return nodes.isSteiner(p);
    }

    /** Returns the length of the way along the tree from the root to {@code p}. */
    public double path(int p) {
        return nodes.path(p);
    }

    /** Returns the longest way along the tree from the root to a pin. */
    public double longestPath() {
        return nodes.longestPath();
    }

    /** Returns the sum of the edges' lengths. */
    public double length() {
        return nodes.length();
    }
}

package org.steinwire.solver.internal.tree;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * An immutable tree in the node-depth-degree encoding (the thesis's sections 4.2.5 and 5.2): its nodes in depth-first
 * order, so that every subtree is one range of positions. The root, at position 0, is a pin: the first, unless another is named.
 */
public final class NddTree {
    /** In place of a position: no parent, no child, no sibling. */
    public static final int NONE = -1;

    private final int pinCount;
    private final int[] vertex;
    private final int[] parent;
    private final double[] xs;
    private final double[] ys;
    private final int[] depth;
    private final int[] degree;
    private final int[] lastChild;
    private final int[] previousSibling;

    /** Takes over the arrays, which are in depth-first order. Vertices from {@code pinCount} up are Steiner points. */
    NddTree(int pinCount, int[] vertex, int[] parent, double[] xs, double[] ys) {
        this.pinCount = pinCount;
        this.vertex = vertex;
        this.parent = parent;
        this.xs = xs;
        this.ys = ys;
        depth = new int[vertex.length];
        degree = new int[vertex.length];
        lastChild = new int[vertex.length];
        previousSibling = new int[vertex.length];
        Arrays.fill(lastChild, NONE);
        Arrays.fill(previousSibling, NONE);
        for (int p = 1; p < vertex.length; p++) {
            int above = parent[p];
            depth[p] = depth[above] + 1;
            degree[p]++;
            degree[above]++;
            previousSibling[p] = lastChild[above];
            lastChild[above] = p;
        }
    }

    /** Encodes a tree, with each point's number as its vertex. Children keep the order of their edges. */
    public static NddTree encode(TreeBuilder tree) {
        return encode(tree, 0);
    }

    /** As {@link #encode(TreeBuilder)}, with this pin as the root. */
    public static NddTree encode(TreeBuilder tree, int root) {
        return encode(tree, root, IntUnaryOperator.identity());
    }

    /**
     * Encodes a tree in linear time.
     *
     * @param vertexOfPoint names the points; it keeps the pins' numbers
     * @throws IllegalArgumentException if the edges are no spanning tree of the points
     */
    public static NddTree encode(TreeBuilder tree, int root, IntUnaryOperator vertexOfPoint) {
        int size = tree.pointCount();
        DepthFirstOrder order = new DepthFirstOrder();
        order.list(tree, root);
        int[] vertex = new int[size];
        double[] xs = new double[size];
        double[] ys = new double[size];
        for (int p = 0; p < size; p++) {
            vertex[p] = vertexOfPoint.applyAsInt(order.points[p]);
            xs[p] = tree.x(order.points[p]);
            ys[p] = tree.y(order.points[p]);
        }
        return new NddTree(tree.pinCount(), vertex, order.parents, xs, ys);
    }

    /** The same tree with its nodes at other coordinates, given by position. Takes over the arrays. */
    public NddTree movedTo(double[] newXs, double[] newYs) {
        return new NddTree(pinCount, vertex, parent, newXs, newYs);
    }

    public int size() {
        return vertex.length;
    }

    public int pinCount() {
        return pinCount;
    }

    public int vertex(int p) {
        return vertex[p];
    }

    public boolean isSteiner(int p) {
        return vertex[p] >= pinCount;
    }

    public int depth(int p) {
        return depth[p];
    }

    public int degree(int p) {
        return degree[p];
    }

    public int parent(int p) {
        return parent[p];
    }

    public int lastChild(int p) {
        return lastChild[p];
    }

    /** The child of the same parent that comes before {@code p}. With {@link #lastChild} it lists the children. */
    public int previousSibling(int p) {
        return previousSibling[p];
    }

    public double x(int p) {
        return xs[p];
    }

    public double y(int p) {
        return ys[p];
    }

    public double[] copyXs() {
        return xs.clone();
    }

    public double[] copyYs() {
        return ys.clone();
    }

    public double length(Geometry geometry) {
        double length = 0;
        for (int p = 1; p < size(); p++) {
            length += geometry.distance(xs[p], ys[p], xs[parent[p]], ys[parent[p]]);
        }
        return length;
    }
}

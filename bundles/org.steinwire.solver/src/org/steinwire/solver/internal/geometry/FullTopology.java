package org.steinwire.solver.internal.geometry;

/**
 * A tree whose leaves are fixed and whose inner nodes have degree 3 and may move. Node 0 is a leaf and the root, node
 * 1 is its only child, and every node comes after its parent.
 */
public final class FullTopology {
    private static final int NONE = -1;

    final double[] xs;
    final double[] ys;
    final int[] parent;
    final int[] left;
    final int[] right;
    private int size;

    /** Starts a topology of that many leaves, at least three, with its root leaf. */
    public FullTopology(int leaves, double rootX, double rootY) {
        int nodes = 2 * leaves - 2;
        xs = new double[nodes];
        ys = new double[nodes];
        parent = new int[nodes];
        left = new int[nodes];
        right = new int[nodes];
        add(NONE, rootX, rootY);
    }

    /** Hangs a new node from {@code above}, and returns its number. */
    public int add(int above, double x, double y) {
        xs[size] = x;
        ys[size] = y;
        parent[size] = above;
        left[size] = NONE;
        right[size] = NONE;
        if (above != NONE) {
            (left[above] == NONE ? left : right)[above] = size;
        }
        return size++;
    }

    public int size() {
        return size;
    }

    public double x(int node) {
        return xs[node];
    }

    public double y(int node) {
        return ys[node];
    }

    public boolean isInner(int node) {
        return right[node] != NONE;
    }

    public double length(Geometry geometry) {
        double length = 0;
        for (int node = 1; node < size; node++) {
            length += geometry.distance(xs[node], ys[node], xs[parent[node]], ys[parent[node]]);
        }
        return length;
    }
}

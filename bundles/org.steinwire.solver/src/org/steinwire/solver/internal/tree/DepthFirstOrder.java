package org.steinwire.solver.internal.tree;

import java.util.Arrays;

/** Lists a tree's points in depth-first order from a root, in linear time. Children keep the order of their edges. */
final class DepthFirstOrder {
    private static final int NONE = NddTree.NONE;

    /** By position: the point there, and the position of its parent. The next tree reuses the arrays. */
    int[] points = new int[0];

    int[] parents = new int[0];

    /** Arcs 2e and 2e + 1 are the two directions of edge e, chained by the point that they leave. */
    private int[] firstArc = new int[0];

    private int[] nextArc = new int[0];
    private boolean[] seen = new boolean[0];

    /** Throws an {@link IllegalArgumentException} if the edges are no spanning tree of the points. */
    void list(TreeBuilder tree, int root) {
        int size = tree.pointCount();
        if (tree.edgeCount() != Math.max(0, size - 1)) {
            throw new IllegalArgumentException(tree.edgeCount() + " edges are no tree on " + size + " points");
        }
        if (size == 0) {
            return;
        }
        chainArcs(tree);
        seen[root] = true;
        points[0] = root;
        parents[0] = NONE;
        int placed = 1;
        int p = 0;
        while (p != NONE) {
            int arc = firstArc[points[p]];
            if (arc == NONE) {
                p = parents[p];
                continue;
            }
            firstArc[points[p]] = nextArc[arc];
            int target = tree.end(arc ^ 1);
            if (!seen[target]) {
                seen[target] = true;
                points[placed] = target;
                parents[placed] = p;
                p = placed++;
            }
        }
        if (placed < size) {
            throw new IllegalArgumentException("The edges join only " + placed + " of " + size + " points");
        }
    }

    private void chainArcs(TreeBuilder tree) {
        int size = tree.pointCount();
        if (points.length < size) {
            points = new int[size];
            parents = new int[size];
            firstArc = new int[size];
            nextArc = new int[2 * size];
            seen = new boolean[size];
        }
        Arrays.fill(firstArc, 0, size, NONE);
        Arrays.fill(seen, 0, size, false);
        for (int arc = 2 * tree.edgeCount() - 1; arc >= 0; arc--) {
            nextArc[arc] = firstArc[tree.end(arc)];
            firstArc[tree.end(arc)] = arc;
        }
    }
}

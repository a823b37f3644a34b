package org.steinwire.solver.internal.tree;

/**
 * Takes out the Steiner points of degree below 3 (the thesis's algorithm 5.6). The thesis shifts the list once per
 * point; this removes all of them together in O(n), with those that the removals leave below degree 3.
 */
public final class NodeRemoval {
    private NodeRemoval() {}

    /** The tree without its idle Steiner points. What hung from one hangs from its nearest remaining ancestor. */
    public static NddTree apply(NddTree tree) {
        // A branch is a child with a pin somewhere below it. A Steiner point needs two.
        int[] branches = new int[tree.size()];
        int size = tree.size();
        for (int p = tree.size() - 1; p > 0; p--) {
            if (!tree.isSteiner(p) || branches[p] > 0) {
                branches[tree.parent(p)]++;
            }
            if (isIdle(tree, branches, p)) {
                size--;
            }
        }
        if (size == tree.size()) {
            return tree;
        }
        int[] vertex = new int[size];
        int[] parent = new int[size];
        double[] xs = new double[size];
        double[] ys = new double[size];
        int[] newPosition = new int[tree.size()];
        int next = 0;
        for (int p = 0; p < tree.size(); p++) {
            int above = p == 0 ? NddTree.NONE : newPosition[tree.parent(p)];
            if (isIdle(tree, branches, p)) {
                newPosition[p] = above;
            } else {
                vertex[next] = tree.vertex(p);
                parent[next] = above;
                xs[next] = tree.x(p);
                ys[next] = tree.y(p);
                newPosition[p] = next++;
            }
        }
        return new NddTree(tree.pinCount(), vertex, parent, xs, ys);
    }

    private static boolean isIdle(NddTree tree, int[] branches, int p) {
        return tree.isSteiner(p) && branches[p] < 2;
    }
}

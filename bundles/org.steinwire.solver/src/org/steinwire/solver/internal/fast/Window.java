package org.steinwire.solver.internal.fast;

/**
 * A few terminals, and a binary tree on them. The terminals are the first points and the Steiner points follow. Each
 * Steiner point joins two earlier points, and the last one is also joined to the root terminal.
 */
final class Window {
    final double[] xs;
    final double[] ys;
    final int[] left;
    final int[] right;
    int terminals;
    int root;

    Window(int capacity) {
        xs = new double[2 * capacity];
        ys = new double[2 * capacity];
        left = new int[2 * capacity];
        right = new int[2 * capacity];
    }

    /** The number of terminals and Steiner points. */
    int size() {
        return 2 * terminals - 2;
    }
}

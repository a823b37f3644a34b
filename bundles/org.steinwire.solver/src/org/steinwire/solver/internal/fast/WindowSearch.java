package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * Covers a tree with windows, and replaces the subtree in each by the exact one where that is shorter. A window is a
 * few connected Steiner points; its terminals are their other neighbours, which stay where they are.
 */
final class WindowSearch {
    /** Bounds the work. Rectilinear trees settle sooner, and Euclidean ones have only crumbs left to gain. */
    private static final int MOST_ROUNDS = 10;

    private static final int POINTS_PER_CANCELLATION_CHECK = 4096;

    private final Geometry geometry;
    private final WindowSolver solver;
    private final Cancellation cancellation;
    private final Window window;

    /** The window's Steiner points, by their numbers in the tree. */
    private final int[] inner;

    /** The ports that lead away from the seed, in the order found. */
    private final int[] outward;

    /** By a point's number in the window, the port by which it joins the rest of the window. */
    private final int[] ports;

    /** Whether a point has been inside a window since its surroundings last changed. */
    private boolean[] settled = new boolean[0];

    WindowSearch(Geometry geometry, WindowSolver solver, Cancellation cancellation) {
        this.geometry = geometry;
        this.solver = solver;
        this.cancellation = cancellation;
        window = new Window(solver.capacity());
        inner = new int[solver.capacity() - 2];
        outward = new int[2 * solver.capacity()];
        ports = new int[2 * solver.capacity()];
    }

    void improve(BinaryTree tree) {
        if (tree.terminals() == 3) {
            Junctions.place(geometry, tree.xs, tree.ys, 0, 1, 2, 3);
            return;
        }
        if (settled.length < tree.size()) {
            settled = new boolean[tree.xs.length];
        }
        Arrays.fill(settled, 0, tree.size(), false);
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            for (int point = tree.terminals(); point < tree.size(); point++) {
                if (point % POINTS_PER_CANCELLATION_CHECK == 0) {
                    cancellation.check();
                }
                if (!settled[point]) {
                    changed |= improveAround(tree, point);
                }
            }
        }
    }

    private boolean improveAround(BinaryTree tree, int seed) {
        double length = open(tree, seed);
        if (!Tolerance.isShorter(solver.shortest(window.xs, window.ys, window.terminals), length)) {
            return false;
        }
        solver.describe(window);
        replace(tree);
        for (int i = 0; i < window.terminals; i++) {
            settled[BinaryTree.point(ports[i])] = false;
        }
        return true;
    }

    /** Grows the window from a Steiner point, breadth first, and returns the length of the subtree in it. */
    private double open(BinaryTree tree, int seed) {
        inner[0] = seed;
        settled[seed] = true;
        int innerCount = 1;
        int terminals = 0;
        int found = 3;
        for (int i = 0; i < found; i++) {
            outward[i] = BinaryTree.firstPort(seed) + i;
        }
        double length = 0;
        for (int i = 0; i < found; i++) {
            int port = tree.opposite(outward[i]);
            int point = BinaryTree.point(port);
            length += tree.distance(geometry, BinaryTree.point(outward[i]), point);
            if (point >= tree.terminals() && innerCount < inner.length) {
                inner[innerCount++] = point;
                settled[point] = true;
                outward[found] = BinaryTree.nextPort(port);
                outward[found + 1] = BinaryTree.nextPort(outward[found]);
                found += 2;
            } else {
                window.xs[terminals] = tree.xs[point];
                window.ys[terminals] = tree.ys[point];
                ports[terminals++] = port;
            }
        }
        window.terminals = terminals;
        return length;
    }

    private void replace(BinaryTree tree) {
        for (int local = window.terminals; local < window.size(); local++) {
            int point = inner[local - window.terminals];
            tree.xs[point] = window.xs[local];
            tree.ys[point] = window.ys[local];
            int port = BinaryTree.firstPort(point);
            tree.link(port, ports[window.left[local]]);
            tree.link(port + 1, ports[window.right[local]]);
            ports[local] = port + 2;
        }
        tree.link(ports[window.size() - 1], ports[window.root]);
    }
}

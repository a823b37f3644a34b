package org.steinwire.solver.internal.fast;

/** Finds shortest trees on a few terminals in one metric, exactly and without allocating. */
interface WindowSolver {
    /** The most terminals that a window may have. The fewest is four. */
    int capacity();

    /** The length of the shortest tree on a window's terminals, or {@code limit} if that is less. */
    double shortest(Window window, double limit);

    /** The length of the shortest tree on a whole net that fits a window, for which {@code scratch} may be used. */
    default double measure(double[] xs, double[] ys, int count, Window scratch) {
        scratch.load(xs, ys, count);
        return shortest(scratch, Double.POSITIVE_INFINITY);
    }

    /** Gives a window the tree with which {@link #shortest} has just beaten its limit. */
    void describe(Window window);
}

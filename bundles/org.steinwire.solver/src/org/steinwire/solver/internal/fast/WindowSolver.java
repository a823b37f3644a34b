package org.steinwire.solver.internal.fast;

/** Finds shortest trees on a few terminals, exactly and without allocating. */
interface WindowSolver {
    /** The most terminals that it takes. The fewest is four. */
    int capacity();

    /** The length of the shortest tree on the first {@code count} points. */
    double shortest(double[] xs, double[] ys, int count);

    /** Gives a window the tree of the last call to {@link #shortest}, which was on that window's terminals. */
    void describe(Window window);
}

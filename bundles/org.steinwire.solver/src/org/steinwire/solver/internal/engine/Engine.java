package org.steinwire.solver.internal.engine;

import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * One solver in one metric, for one thread. A net is the first {@code count} entries of two arrays, which an engine
 * never changes. Any count from 0 up and any finite coordinates are allowed, repeated positions too. The same net
 * always gives the same answer.
 */
public interface Engine {
    /** The length of the tree that {@link #build} gives, up to rounding. */
    double length(double[] xs, double[] ys, int count);

    /** Resets {@code tree} to the net's pins, then adds the Steiner points and edges that join them. */
    void build(double[] xs, double[] ys, int count, TreeBuilder tree);

    /** As {@link #build}, for a net that this pin drives, which does not matter to a shortest tree. */
    default void buildFrom(int driver, double[] xs, double[] ys, int count, TreeBuilder tree) {
        build(xs, ys, count, tree);
    }

    /** Whether the last answer is proven shortest. */
    boolean wasOptimal();
}

package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Positions;

/** A way to join terminals that is never longer than their minimum spanning tree. */
interface FirstTree {
    /**
     * Links the terminals of a tree that has just been reset to these positions, and returns its length. The terminals
     * are reached one by one from the first, nearest first.
     *
     * @param links receives, for each terminal but the first, how far it was from those before it
     */
    double join(Positions terminals, BinaryTree tree, double[] links);
}

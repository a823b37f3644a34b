package org.steinwire.solver.internal.thesis;

import java.util.List;
import org.steinwire.solver.internal.tree.NddTree;

/**
 * Watches the loop. It is handed only what the loop has anyway, so an unused listener costs nothing. A Steiner point
 * keeps its vertex number for as long as it lives.
 */
public interface LoopListener {
    /** Ignores everything. */
    LoopListener NONE = new LoopListener() {};

    /** A round begins on this minimum spanning tree. Rounds count from 1. */
    default void spanned(int round, NddTree tree) {}

    /** These sets gain, in this order, and the chosen ones will have their Steiner points added. */
    default void queried(NddTree tree, List<Candidate> gaining, List<Candidate> chosen) {}

    /** The Steiner points are in, and the spanning tree is rebuilt. */
    default void inserted(NddTree tree) {}

    /** The Steiner points of degree below 3 are out. */
    default void removed(NddTree tree) {}

    /** The Steiner points of degree 3 are at their junctions. */
    default void relocated(NddTree tree) {}

    /** Beasley's step 9 is done. */
    default void rebuiltFullTrees(NddTree tree) {}

    /** This is the answer. */
    default void finished(NddTree tree) {}
}

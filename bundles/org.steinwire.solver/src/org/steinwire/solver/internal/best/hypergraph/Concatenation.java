package org.steinwire.solver.internal.best.hypergraph;

import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;

/** Finds a cheap spanning tree of a hypergraph in a counted amount of work: the cheapest, where that is enough. */
public final class Concatenation {
    /** Up to this many vertices, the search runs to its end. */
    private static final int ALWAYS_EXACT_VERTICES = 17;

    /** Beyond these sizes the dense tableau is too slow to try. */
    private static final int MAX_EXACT_VERTICES = 400;

    private static final int MAX_EXACT_EDGES = 3000;

    /** Tableau entries that a search may update, per vertex. */
    private static final long WHOLE_WORK = 4_000_000;

    private static final long WINDOW_WORK = 2_000_000;

    private final Cancellation cancellation;

    public Concatenation(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Makes a spanning tree cheaper in place, and tells whether it is now proven cheapest. */
    public boolean improve(Hypergraph graph, boolean[] tree) {
        if (graph.vertexCount() <= ALWAYS_EXACT_VERTICES) {
            return solveBlocks(graph, tree, block -> Budget.UNLIMITED);
        }
        boolean proven = graph.vertexCount() <= MAX_EXACT_VERTICES
                && solveBlocks(graph, tree, block -> WHOLE_WORK * block.vertexCount());
        if (!proven && Windows.helpWith(graph)) {
            Windows.improve(
                    graph,
                    tree,
                    (part, partTree) -> solveBlocks(part, partTree, block -> WINDOW_WORK * block.vertexCount()));
        }
        return proven;
    }

    private boolean solveBlocks(Hypergraph graph, boolean[] tree, ToLongFunction<Hypergraph> allowance) {
        cancellation.check();
        boolean proven = true;
        for (int[] edges : Blocks.of(graph, tree)) {
            Hypergraph block = graph.part(edges, IntUnaryOperator.identity());
            boolean[] blockTree = Hypergraph.flagsOf(edges, tree);
            long work = allowance.applyAsLong(block);
            proven &= (work == Budget.UNLIMITED || edges.length <= MAX_EXACT_EDGES)
                    && BranchAndCut.improve(block, blockTree, new Budget(work, cancellation));
            for (int i = 0; i < edges.length; i++) {
                tree[edges[i]] = blockTree[i];
            }
        }
        return proven;
    }
}

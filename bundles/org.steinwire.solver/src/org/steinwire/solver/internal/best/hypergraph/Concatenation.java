package org.steinwire.solver.internal.best.hypergraph;

import java.util.function.IntUnaryOperator;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;

/** Finds a cheap spanning tree of a hypergraph in a counted amount of work: the cheapest, where that is enough. */
public final class Concatenation {
    /** Up to this many vertices, the search runs to its end. */
    private static final int ALWAYS_EXACT_VERTICES = 17;

    /** Beyond these sizes the dense tableau is too slow to try. */
    private static final int MAX_EXACT_VERTICES = 400;

    private static final int MAX_EXACT_EDGES = 5000;

    /** Tableau entries that a search may update, per vertex. */
    private static final long WHOLE_WORK = 4_000_000;

    private static final long WINDOW_WORK = 2_000_000;

    private final Cancellation cancellation;

    public Concatenation(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Makes a spanning tree cheaper in place, and tells whether it is now proven cheapest. */
    public boolean improve(Hypergraph graph, boolean[] tree) {
        boolean proven = graph.vertexCount() <= MAX_EXACT_VERTICES && solveBlocks(graph, tree, true);
        if (!proven && Windows.helpWith(graph)) {
            Windows.improve(graph, tree, (part, partTree) -> solveBlocks(part, partTree, false));
        }
        return proven;
    }

    private boolean solveBlocks(Hypergraph graph, boolean[] tree, boolean isWhole) {
        cancellation.check();
        boolean proven = true;
        for (int[] edges : Blocks.of(graph, tree)) {
            Hypergraph block = graph.part(edges, IntUnaryOperator.identity());
            boolean[] blockTree = new boolean[edges.length];
            for (int i = 0; i < edges.length; i++) {
                blockTree[i] = tree[edges[i]];
            }
            proven &= search(block, blockTree, isWhole, graph.vertexCount());
            for (int i = 0; i < edges.length; i++) {
                tree[edges[i]] = blockTree[i];
            }
        }
        return proven;
    }

    private boolean search(Hypergraph block, boolean[] tree, boolean isWhole, int vertices) {
        if (isWhole && vertices <= ALWAYS_EXACT_VERTICES) {
            return BranchAndCut.improve(block, tree, new Budget(Budget.UNLIMITED, cancellation));
        }
        long work = (isWhole ? WHOLE_WORK : WINDOW_WORK) * block.vertexCount();
        return block.edgeCount() <= MAX_EXACT_EDGES
                && BranchAndCut.improve(block, tree, new Budget(work, cancellation));
    }
}

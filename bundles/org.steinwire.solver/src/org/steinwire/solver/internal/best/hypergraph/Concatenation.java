package org.steinwire.solver.internal.best.hypergraph;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;

/** Finds a cheap spanning tree of a hypergraph in a counted amount of work: the cheapest, where that is enough. */
public final class Concatenation {
    /** Up to this many vertices, the search runs to its end. */
    private static final int ALWAYS_EXACT_VERTICES = 17;

    /** Beyond these sizes the dense tableau is too slow to try. */
    private static final int MAX_EXACT_VERTICES = 400;

    private static final int MAX_EXACT_EDGES = 3000;

    /** Tableau entries that a search for a proof may update, per vertex. */
    private static final long PROOF_WORK = 4_000_000;

    /** The same for all windows together. Scattered points use about half of it at most; grids would never stop. */
    private static final long WINDOW_WORK = 1_100_000;

    private final Cancellation cancellation;

    public Concatenation(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Makes a spanning tree cheaper in place, and tells whether it is now proven cheapest. */
    public boolean improve(Hypergraph graph, boolean[] tree) {
        if (graph.vertexCount() <= ALWAYS_EXACT_VERTICES) {
            return solveBlocks(graph, tree, new Budget(Budget.UNLIMITED, cancellation));
        }
        long proofWork = PROOF_WORK * graph.vertexCount();
        boolean proven = graph.vertexCount() <= MAX_EXACT_VERTICES
                && solveBlocks(graph, tree, new Budget(proofWork, cancellation));
        if (!proven) {
            Windows.improve(
                    graph, tree, new Budget(WINDOW_WORK * graph.vertexCount(), cancellation), this::solveBlocks);
        }
        return proven;
    }

    /** The blocks share the budget by their sizes, and what one leaves goes to the next. */
    private boolean solveBlocks(Hypergraph graph, boolean[] tree, Budget budget) {
        cancellation.check();
        boolean proven = true;
        List<int[]> blocks = Blocks.of(graph, tree);
        blocks.sort(Comparator.comparingInt(edges -> edges.length));
        double edgesLeft = blocks.stream().mapToInt(edges -> edges.length).sum();
        for (int[] edges : blocks) {
            Hypergraph block = graph.part(edges, IntUnaryOperator.identity());
            boolean[] blockTree = Hypergraph.flagsOf(edges, tree);
            long work = (long) (budget.left() * (edges.length / edgesLeft));
            edgesLeft -= edges.length;
            proven &= (block.vertexCount() <= ALWAYS_EXACT_VERTICES || edges.length <= MAX_EXACT_EDGES)
                    && budget.lend(work, part -> BranchAndCut.improve(block, blockTree, part));
            for (int i = 0; i < edges.length; i++) {
                tree[edges[i]] = blockTree[i];
            }
        }
        return proven;
    }
}

package org.steinwire.solver.internal.best.hypergraph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.steinwire.solver.internal.engine.Budget;

/**
 * Local search on a spanning tree. A window is the vertices nearest to one vertex. The tree's edges within it are
 * taken out, the rest of the tree is contracted, and the small problem that is left is solved afresh. Windows shrink when
 * one proves too hard for its share of the work, as on a grid, and slowly grow again.
 */
final class Windows {
    /** Solves the small problem, changing its tree in place, and tells whether the budget sufficed. */
    @FunctionalInterface
    interface PartSolver {
        boolean improve(Hypergraph part, boolean[] tree, Budget budget);
    }

    private static final int LARGEST = 128;
    private static final int SMALLEST = 16;

    /** A window settles this share of its vertices, at its centre. Each is a centre again once an edge at it changes. */
    private static final double CORE = 0.5625;

    private static final int MAX_PASSES = 4;

    private final Hypergraph graph;
    private final boolean[] tree;

    /** The same flags, in a form that is quick to go through. */
    private final BitSet treeEdges = new BitSet();

    private final PartSolver solver;
    private final Forest rest;
    private final Budget budget;
    private final BitSet unsettled = new BitSet();
    private final boolean[] inWindow;
    private final int[] window = new int[LARGEST];
    private int capacity;
    private int size;

    private Windows(Hypergraph graph, boolean[] tree, Budget budget, PartSolver solver) {
        this.budget = budget;
        capacity = Math.min(LARGEST, graph.vertexCount() / 2);
        this.graph = graph;
        this.tree = tree;
        this.solver = solver;
        IntStream.range(0, tree.length).filter(edge -> tree[edge]).forEach(treeEdges::set);
        rest = new Forest(graph);
        unsettled.set(0, graph.vertexCount());
        inWindow = new boolean[graph.vertexCount()];
    }

    static void improve(Hypergraph graph, boolean[] tree, Budget budget, PartSolver solver) {
        Windows windows = new Windows(graph, tree, budget, solver);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                if (windows.unsettled.get(vertex) && !budget.isSpent()) {
                    windows.openAround(vertex);
                    windows.solve();
                }
            }
        }
    }

    /** Breadth first from the centre. */
    private void openAround(int centre) {
        while (size > 0) {
            inWindow[window[--size]] = false;
        }
        admit(centre);
        for (int head = 0; head < size && size < capacity; head++) {
            for (int edge : graph.incident(window[head])) {
                for (int member : graph.members(edge)) {
                    admit(member);
                }
            }
        }
    }

    private void admit(int vertex) {
        if (!inWindow[vertex] && size < capacity) {
            inWindow[vertex] = true;
            if (size < CORE * capacity) {
                unsettled.clear(vertex);
            }
            window[size++] = vertex;
        }
    }

    private void solve() {
        rest.clear();
        for (int edge = treeEdges.nextSetBit(0); edge >= 0; edge = treeEdges.nextSetBit(edge + 1)) {
            if (!isInWindow(edge)) {
                rest.add(edge);
            }
        }
        int[] edges = Arrays.stream(window, 0, size)
                .flatMap(vertex -> IntStream.of(graph.incident(vertex)).filter(e -> graph.members(e)[0] == vertex))
                .filter(edge -> isInWindow(edge) && !rest.closesCycle(edge))
                .toArray();
        if (edges.length == 0) {
            return;
        }
        boolean[] partTree = Hypergraph.flagsOf(edges, tree);
        // A window gets its share of the work that is left, so that the last ones are not starved.
        long work = budget.left() / (size + unsettled.cardinality()) * size;
        boolean solved =
                budget.lend(work, share -> solver.improve(graph.part(edges, rest::component), partTree, share));
        capacity = solved ? Math.min(LARGEST, capacity + 1) : Math.max(SMALLEST, capacity / 2);

        for (int i = 0; i < edges.length; i++) {
            if (tree[edges[i]] != partTree[i]) {
                tree[edges[i]] = partTree[i];
                treeEdges.flip(edges[i]);
                for (int member : graph.members(edges[i])) {
                    unsettled.set(member);
                }
            }
        }
    }

    private boolean isInWindow(int edge) {
        for (int member : graph.members(edge)) {
            if (!inWindow[member]) {
                return false;
            }
        }
        return true;
    }
}

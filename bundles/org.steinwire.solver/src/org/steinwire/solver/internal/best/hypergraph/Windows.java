package org.steinwire.solver.internal.best.hypergraph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Local search on a spanning tree. A window is the vertices nearest to one vertex. The tree's edges within it are
 * taken out, the rest of the tree is contracted, and the small problem that is left is solved afresh.
 */
final class Windows {
    /** Solves the small problem, changing its tree in place. */
    @FunctionalInterface
    interface PartSolver {
        void improve(Hypergraph part, boolean[] tree);
    }

    private static final int SIZE = 128;

    /** A window settles this many vertices at its centre. Each is a centre again once an edge at it changes. */
    private static final int CORE = 72;

    private static final int MAX_PASSES = 4;

    private final Hypergraph graph;
    private final boolean[] tree;
    private final PartSolver solver;
    private final Forest rest;
    private final boolean[] settled;
    private final boolean[] inWindow;
    private final int[] window = new int[SIZE];
    private int size;

    private Windows(Hypergraph graph, boolean[] tree, PartSolver solver) {
        this.graph = graph;
        this.tree = tree;
        this.solver = solver;
        rest = new Forest(graph);
        settled = new boolean[graph.vertexCount()];
        inWindow = new boolean[graph.vertexCount()];
    }

    /** Whether the hypergraph is too large to be one window. */
    static boolean helpWith(Hypergraph graph) {
        return graph.vertexCount() > SIZE;
    }

    static void improve(Hypergraph graph, boolean[] tree, PartSolver solver) {
        Windows windows = new Windows(graph, tree, solver);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                if (!windows.settled[vertex]) {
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
        for (int head = 0; head < size && size < SIZE; head++) {
            for (int edge : graph.incident(window[head])) {
                for (int member : graph.members(edge)) {
                    admit(member);
                }
            }
        }
    }

    private void admit(int vertex) {
        if (!inWindow[vertex] && size < SIZE) {
            inWindow[vertex] = true;
            settled[vertex] |= size < CORE;
            window[size++] = vertex;
        }
    }

    private void solve() {
        rest.clear();
        for (int edge = 0; edge < tree.length; edge++) {
            if (tree[edge] && !isInWindow(edge)) {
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
        solver.improve(graph.part(edges, rest::component), partTree);
        for (int i = 0; i < edges.length; i++) {
            if (tree[edges[i]] != partTree[i]) {
                tree[edges[i]] = partTree[i];
                for (int member : graph.members(edges[i])) {
                    settled[member] = false;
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

package org.steinwire.benchmarks;

import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.SetQuery;

/**
 * The set query on an adjacency matrix (the thesis's algorithm 5.5), as a baseline for {@link SetQuery}.
 *
 * <p>The printed listing scans a row again at every level of nesting, and lists each path twice. To be a fair rival,
 * this scans half of the matrix once per query, allocates nothing, and lists each set once.
 */
final class AdjacencyMatrix {
    private final boolean[][] adjacent;
    private final int[][] neighbours;
    private final int[] degrees;

    AdjacencyMatrix(NddTree tree) {
        adjacent = new boolean[tree.size()][tree.size()];
        neighbours = new int[tree.size()][];
        degrees = new int[tree.size()];
        for (int p = 0; p < tree.size(); p++) {
            neighbours[p] = new int[tree.degree(p)];
            if (p > 0) {
                adjacent[p][tree.parent(p)] = true;
                adjacent[tree.parent(p)][p] = true;
            }
        }
    }

    void forEachSet(SetQuery.Visitor visitor) {
        readNeighbours();
        for (int centre = 0; centre < neighbours.length; centre++) {
            int[] around = neighbours[centre];
            for (int i = 0; i < around.length; i++) {
                if (around[i] < centre) {
                    pathsThrough(centre, around[i], visitor);
                }
                for (int j = 0; j < i; j++) {
                    for (int k = 0; k < j; k++) {
                        visitor.visit(centre, around[i], around[j], around[k]);
                    }
                }
            }
        }
    }

    private void readNeighbours() {
        for (int a = 0; a < adjacent.length; a++) {
            degrees[a] = 0;
            boolean[] row = adjacent[a];
            for (int b = nextNeighbour(row, 0, a); b < a; b = nextNeighbour(row, b + 1, a)) {
                neighbours[a][degrees[a]++] = b;
                neighbours[b][degrees[b]++] = a;
            }
        }
    }

    private static int nextNeighbour(boolean[] row, int from, int end) {
        for (int column = from; column < end; column++) {
            if (row[column]) {
                return column;
            }
        }
        return end;
    }

    /** The paths whose middle edge joins these two. */
    private void pathsThrough(int b, int c, SetQuery.Visitor visitor) {
        for (int a : neighbours[b]) {
            for (int d : neighbours[c]) {
                if (a != c && d != b) {
                    visitor.visit(a, b, c, d);
                }
            }
        }
    }
}

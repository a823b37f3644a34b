package org.steinwire.solver.internal.best.hypergraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.mst.DisjointSets;

/** Splits a hypergraph at its cut vertices. The blocks' spanning trees are independent problems. */
final class Blocks {
    private Blocks() {}

    /**
     * The edges of each block that has more than one. Every edge outside the tree is in one block with the tree's
     * edges on the paths between its members.
     */
    static List<int[]> of(Hypergraph graph, boolean[] tree) {
        int[] edgeAbove = new int[graph.vertexCount()];
        int[] vertexAbove = new int[graph.vertexCount()];
        int[] depth = new int[graph.vertexCount()];
        hang(graph, tree, edgeAbove, vertexAbove, depth);
        DisjointSets blocks = new DisjointSets();
        blocks.reset(graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int[] members = graph.members(edge);
            for (int i = 1; i < members.length && !tree[edge]; i++) {
                int a = members[0];
                int b = members[i];
                while (a != b) {
                    int deeper = depth[a] > depth[b] ? a : b;
                    blocks.union(edge, edgeAbove[deeper]);
                    a = a + b - deeper;
                    b = vertexAbove[deeper];
                }
            }
        }
        return groups(blocks, graph.edgeCount());
    }

    /** Hangs the tree from vertex 0. */
    private static void hang(Hypergraph graph, boolean[] tree, int[] edgeAbove, int[] vertexAbove, int[] depth) {
        Arrays.fill(edgeAbove, -1);
        int[] queue = new int[graph.vertexCount()];
        int size = 1;
        for (int head = 0; head < size; head++) {
            int vertex = queue[head];
            for (int edge : graph.incident(vertex)) {
                if (tree[edge] && edge != edgeAbove[vertex]) {
                    for (int member : graph.members(edge)) {
                        if (member != vertex) {
                            edgeAbove[member] = edge;
                            vertexAbove[member] = vertex;
                            depth[member] = depth[vertex] + 1;
                            queue[size++] = member;
                        }
                    }
                }
            }
        }
    }

    private static List<int[]> groups(DisjointSets sets, int count) {
        int[] size = new int[count];
        for (int i = 0; i < count; i++) {
            size[sets.find(i)]++;
        }
        int[][] groupOf = new int[count][];
        List<int[]> groups = new ArrayList<>();
        for (int i = count - 1; i >= 0; i--) {
            int root = sets.find(i);
            if (groupOf[root] == null && size[root] > 1) {
                groupOf[root] = new int[size[root]];
                groups.add(groupOf[root]);
            }
            if (groupOf[root] != null) {
                groupOf[root][--size[root]] = i;
            }
        }
        return groups;
    }
}

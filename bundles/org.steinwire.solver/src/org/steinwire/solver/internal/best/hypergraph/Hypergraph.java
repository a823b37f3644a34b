package org.steinwire.solver.internal.best.hypergraph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Numbered vertices, and edges that each join two or more of them at a cost. A spanning tree, given as a flag per
 * edge, connects all the vertices and has no cycle.
 */
public final class Hypergraph {
    private final int vertexCount;
    private final int[][] members;
    private final double[] costs;
    private int[][] incident;

    /** Takes over the arrays. */
    public Hypergraph(int vertexCount, int[][] members, double[] costs) {
        this.vertexCount = vertexCount;
        this.members = members;
        this.costs = costs;
    }

    int vertexCount() {
        return vertexCount;
    }

    int edgeCount() {
        return members.length;
    }

    int[] members(int edge) {
        return members[edge];
    }

    double cost(int edge) {
        return costs[edge];
    }

    double cost(boolean[] tree) {
        double cost = 0;
        for (int edge = 0; edge < tree.length; edge++) {
            cost += tree[edge] ? costs[edge] : 0;
        }
        return cost;
    }

    /** The edges at a vertex. */
    int[] incident(int vertex) {
        if (incident == null) {
            int[] degree = new int[vertexCount];
            for (int[] edge : members) {
                for (int member : edge) {
                    degree[member]++;
                }
            }
            incident = new int[vertexCount][];
            Arrays.setAll(incident, v -> new int[degree[v]]);
            for (int edge = members.length - 1; edge >= 0; edge--) {
                for (int member : members[edge]) {
                    incident[member][--degree[member]] = edge;
                }
            }
        }
        return incident[vertex];
    }

    /** A tree's flags for some edges, numbered as in their {@link #part}. */
    static boolean[] flagsOf(int[] edges, boolean[] tree) {
        boolean[] flags = new boolean[edges.length];
        for (int i = 0; i < edges.length; i++) {
            flags[i] = tree[edges[i]];
        }
        return flags;
    }

    /** Some edges as a hypergraph of their own, in which vertices with the same representative are one. */
    Hypergraph part(int[] edges, IntUnaryOperator representative) {
        int[] numberFromOne = new int[vertexCount];
        int count = 0;
        int[][] partMembers = new int[edges.length][];
        double[] partCosts = new double[edges.length];
        for (int i = 0; i < edges.length; i++) {
            partCosts[i] = costs[edges[i]];
            partMembers[i] = members[edges[i]].clone();
            for (int j = 0; j < partMembers[i].length; j++) {
                int vertex = representative.applyAsInt(partMembers[i][j]);
                if (numberFromOne[vertex] == 0) {
                    numberFromOne[vertex] = ++count;
                }
                partMembers[i][j] = numberFromOne[vertex] - 1;
            }
        }
        return new Hypergraph(count, partMembers, partCosts);
    }
}

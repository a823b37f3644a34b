package org.steinwire.solver.internal.best.hypergraph;

import org.steinwire.solver.internal.mst.DisjointSets;

/** The components that some edges of a hypergraph form. */
final class Forest {
    private final Hypergraph graph;
    private final DisjointSets sets = new DisjointSets();
    private int components;

    Forest(Hypergraph graph) {
        this.graph = graph;
        clear();
    }

    void clear() {
        components = graph.vertexCount();
        sets.reset(components);
    }

    void add(int edge) {
        int[] members = graph.members(edge);
        for (int i = 1; i < members.length; i++) {
            components -= sets.union(members[0], members[i]) ? 1 : 0;
        }
    }

    boolean closesCycle(int edge) {
        int[] members = graph.members(edge);
        for (int i = 1; i < members.length; i++) {
            int component = sets.find(members[i]);
            for (int j = 0; j < i; j++) {
                if (sets.find(members[j]) == component) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The vertex that stands for this one's component. */
    int component(int vertex) {
        return sets.find(vertex);
    }

    boolean isSpanning() {
        return components == 1;
    }
}

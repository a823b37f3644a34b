package org.steinwire.solver.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** Lists every full topology on some leaves, by splitting an edge for each leaf in turn. */
public final class Topologies {
    private final Point[] leaves;

    /** Leaves keep their numbers, and leaf k brings the inner node {@code leaves.length + k - 2}. */
    private final int[] parent;

    private final List<FullTopology> found = new ArrayList<>();

    private Topologies(Point[] leaves) {
        this.leaves = leaves;
        parent = new int[2 * leaves.length - 2];
    }

    /** The topologies on three or more leaves, with every inner node at the first leaf. */
    public static List<FullTopology> all(Point[] leaves) {
        Topologies topologies = new Topologies(leaves);
        topologies.insert(2);
        return topologies.found;
    }

    private void insert(int leaf) {
        if (leaf == leaves.length) {
            FullTopology topology = new FullTopology(leaves.length, leaves[0].x(), leaves[0].y());
            copyChildren(0, 0, topology);
            found.add(topology);
            return;
        }
        int inner = leaves.length + leaf - 2;
        for (int below = 1; below < inner; below++) {
            if (below < leaf || below >= leaves.length) {
                parent[inner] = parent[below];
                parent[below] = inner;
                parent[leaf] = inner;
                insert(leaf + 1);
                parent[below] = parent[inner];
            }
        }
    }

    private void copyChildren(int node, int copy, FullTopology topology) {
        for (int child = 1; child < parent.length; child++) {
            if (parent[child] == node) {
                Point at = leaves[child < leaves.length ? child : 0];
                copyChildren(child, topology.add(copy, at.x(), at.y()), topology);
            }
        }
    }
}

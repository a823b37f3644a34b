package org.steinwire.solver;

import java.util.List;

/**
 * One moment of a {@linkplain Solver#trace traced} solve. A Steiner point keeps its {@linkplain SteinerTree#vertex
 * vertex} number from step to step.
 *
 * @param round the round of the loop, from 1
 * @param phase what has just been done
 * @param tree the tree after it, whose length is the length so far
 * @param candidates in {@link Phase#SET_QUERY}, the sets that gain, by falling gain; otherwise empty
 * @param added the Steiner points that the previous step's tree lacks
 * @param removed the Steiner points that only the previous step's tree has
 * @param moved the Steiner points that were elsewhere in the previous step's tree
 */
public record Step(
        int round,
        Phase phase,
        SteinerTree tree,
        List<Candidate> candidates,
        List<Point> added,
        List<Point> removed,
        List<Move> moved) {

    /** Keeps unmodifiable copies of the lists. */
    public Step {
        candidates = List.copyOf(candidates);
        added = List.copyOf(added);
        removed = List.copyOf(removed);
        moved = List.copyOf(moved);
    }

    /** The parts of a round, in their order. */
    public enum Phase {
        /** The minimum spanning tree of the pins and the Steiner points so far is built and encoded. */
        SPANNING_TREE,

        /** Every connected set of four nodes is weighed. The loop ends if none gains. */
        SET_QUERY,

        /** The chosen sets' Steiner points are added, and the spanning tree is rebuilt. */
        INSERTION,

        /** Steiner points of degree below 3 are removed. */
        REMOVAL,

        /** Steiner points of degree 3 are moved to the best position for their neighbours. */
        RELOCATION,

        /** Each full Steiner tree is rebuilt exactly. Only {@link Solver#BEASLEY} does this. */
        FULL_TREES,

        /** The loop has ended, and the tree is the answer. */
        DONE
    }

    /**
     * A connected set of nodes whose exact Steiner tree is shorter than their spanning tree.
     *
     * @param positions the four nodes' positions in the step's tree; three if the whole net has only three
     * @param gain the difference in length
     * @param chosen whether the set is taken, because it shares no node with a taken set that gains more
     * @param steinerPoints the Steiner points of the exact tree, with -1 as their vertex
     */
    public record Candidate(List<Integer> positions, double gain, boolean chosen, List<Point> steinerPoints) {
        /** Keeps unmodifiable copies of the lists. */
        public Candidate {
            positions = List.copyOf(positions);
            steinerPoints = List.copyOf(steinerPoints);
        }
    }

    /**
     * A Steiner point.
     *
     * @param vertex its {@linkplain SteinerTree#vertex vertex} number, or -1 if it is only proposed
     * @param x its x coordinate
     * @param y its y coordinate
     */
    public record Point(int vertex, double x, double y) {}

    /**
     * A Steiner point that has moved.
     *
     * @param from where it was
     * @param to where it is
     */
    public record Move(Point from, Point to) {}
}

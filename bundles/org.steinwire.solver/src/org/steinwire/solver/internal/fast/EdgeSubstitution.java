package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.IndexSort;

/**
 * One batch of Borah, Owens and Irwin's moves: join a terminal to an edge at a new Steiner point, and drop the longest
 * edge of the cycle that this closes. Moves are taken by falling gain. Any set of them leaves a tree, provided that no
 * edge takes part in two.
 */
final class EdgeSubstitution {
    private final Geometry geometry;
    private final IndexSort sort = new IndexSort();
    private double[] losses = new double[0];
    private int[] splitEdges = new int[0];
    private int[] joinedTerminals = new int[0];
    private int[] droppedEdges = new int[0];
    private boolean[] used = new boolean[0];
    private int moves;

    EdgeSubstitution(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Starts a batch, of at most one move for each edge. */
    void reset(int terminals) {
        if (used.length < terminals) {
            int capacity = terminals + terminals / 4;
            losses = new double[capacity];
            splitEdges = new int[capacity];
            joinedTerminals = new int[capacity];
            droppedEdges = new int[capacity];
            used = new boolean[capacity];
        }
        moves = 0;
    }

    /** Offers a move that shortens the tree. Gains need only share a unit. */
    void offer(int splitEdge, int joinedTerminal, int droppedEdge, double gain) {
        losses[moves] = -gain;
        splitEdges[moves] = splitEdge;
        joinedTerminals[moves] = joinedTerminal;
        droppedEdges[moves++] = droppedEdge;
    }

    /** Builds the spanning tree with the batch's moves made. */
    void apply(PrimTree spanning, BinaryTree tree) {
        tree.reset(spanning.xs, spanning.ys, spanning.size);
        Arrays.fill(used, 0, spanning.size, false);
        int[] order = sort.order(losses, moves);
        for (int i = 0; i < moves; i++) {
            int move = order[i];
            int edge = splitEdges[move];
            if (!used[edge] && !used[droppedEdges[move]]) {
                used[edge] = true;
                used[droppedEdges[move]] = true;
                addJunction(tree, edge, spanning.parents[edge], joinedTerminals[move]);
            }
        }
        for (int edge = 1; edge < spanning.size; edge++) {
            if (!used[edge]) {
                tree.link(tree.freePort(edge), tree.freePort(spanning.parents[edge]));
            }
        }
    }

    private void addJunction(BinaryTree tree, int a, int b, int c) {
        int junction = tree.addSteinerPoint();
        Junctions.place(geometry, tree.xs, tree.ys, a, b, c, junction);
        int port = BinaryTree.firstPort(junction);
        tree.link(port, tree.freePort(a));
        tree.link(port + 1, tree.freePort(b));
        tree.link(port + 2, tree.freePort(c));
    }
}

package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.fast.Node.Port;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * One batch of Borah, Owens and Irwin's moves: join a terminal to an edge at a new Steiner point, and drop the longest
 * edge of the cycle that this closes. Moves are taken by falling gain. Any set of them leaves a tree, provided that no
 * edge takes part in two.
 */
final class EdgeSubstitution {
    private static final byte KEPT = 0;
    private static final byte SPLIT = 1;
    private static final byte DROPPED = 2;

    private final Geometry geometry;

    /** Three terminals and their junction. */
    private final double[] xs = new double[4];

    private final double[] ys = new double[4];

    /** Each move's priority above the edge that it splits. */
    private long[] moves = new long[0];

    private int moveCount;

    /** By the edge that a move splits. */
    private int[] joinedTerminals = new int[0];

    private int[] droppedEdges = new int[0];
    private byte[] fates = new byte[0];

    EdgeSubstitution(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Starts a batch, of at most one move for each edge. */
    void reset(int terminals) {
        if (moves.length < terminals) {
            int capacity = terminals + terminals / 4;
            moves = new long[capacity];
            joinedTerminals = new int[capacity];
            droppedEdges = new int[capacity];
            fates = new byte[capacity];
        }
        moveCount = 0;
    }

    /** Offers a move. Its priority rises with its gain, and is negative for a move that should be ignored. */
    void offer(int splitEdge, int joinedTerminal, int droppedEdge, int priority) {
        joinedTerminals[splitEdge] = joinedTerminal;
        droppedEdges[splitEdge] = droppedEdge;
        moves[moveCount] = (long) priority << Integer.SIZE | splitEdge;
        moveCount += ~priority >>> 31;
    }

    /** Builds the spanning tree with the batch's moves made, and returns its length. */
    double apply(PrimTree spanning, BinaryTree tree) {
        choose(spanning.size);
        tree.reset(spanning.xs, spanning.ys, spanning.size);
        double length = 0;
        for (int edge = 1; edge < spanning.size; edge++) {
            Node child = tree.terminal(edge);
            Node parent = tree.terminal(spanning.parents[edge]);
            if (fates[edge] == KEPT) {
                tree.freePort(child).link(tree.freePort(parent));
                length += spanning.lengths[edge];
            } else if (fates[edge] == SPLIT) {
                length += addJunction(tree, child, parent, tree.terminal(joinedTerminals[edge]));
            }
        }
        return length;
    }

    private void choose(int terminals) {
        Arrays.fill(fates, 0, terminals, KEPT);
        Arrays.sort(moves, 0, moveCount);
        for (int i = moveCount - 1; i >= 0; i--) {
            int edge = (int) moves[i];
            int dropped = droppedEdges[edge];
            // 1 if both edges are still kept, else 0. A branch on that would be a coin toss.
            int take = (fates[edge] | fates[dropped]) - 1 >>> 31;
            fates[edge] |= take * SPLIT;
            fates[dropped] |= take * DROPPED;
        }
    }

    private double addJunction(BinaryTree tree, Node a, Node b, Node c) {
        xs[0] = a.x;
        ys[0] = a.y;
        xs[1] = b.x;
        ys[1] = b.y;
        xs[2] = c.x;
        ys[2] = c.y;
        geometry.placeJunction(xs, ys, 0, 1, 2, 3);
        Node junction = tree.addSteinerPoint(xs[3], ys[3]);
        Port port = junction.port;
        port.link(tree.freePort(a));
        port.next.link(tree.freePort(b));
        port.next.next.link(tree.freePort(c));
        return junction.distanceTo(a, geometry) + junction.distanceTo(b, geometry) + junction.distanceTo(c, geometry);
    }
}

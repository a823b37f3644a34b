package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.Adjacency;
import org.steinwire.solver.internal.mst.SpanningTree;

/**
 * The minimum spanning tree, after one batch of Borah, Owens and Irwin's moves: join a terminal to an edge at a new
 * Steiner point, and drop the longest edge of the cycle that this closes. Moves are taken by falling gain. Any set of
 * them leaves a tree, provided that no edge takes part in two.
 */
final class EdgeSubstitution implements FirstTree {
    private static final byte KEPT = 0;
    private static final byte SPLIT = 1;
    private static final byte DROPPED = 2;

    private final Cancellation cancellation;
    private final SpanningTree spanningTree;
    private final PrimTree spanning = new PrimTree();
    private final NeighbourMoves moves;

    /** Each move's priority above the edge that it splits. */
    private long[] queue = new long[0];

    private byte[] fates = new byte[0];

    EdgeSubstitution(Geometry geometry, Cancellation cancellation) {

        this.cancellation = cancellation;
        spanningTree = geometry.newSpanningTree();
        moves = new NeighbourMoves(geometry);
    }

    @Override
    public double join(Positions terminals, BinaryTree tree, double[] links) {
        Adjacency neighbours = spanningTree.spanNeighbours(terminals.xs(), terminals.ys(), terminals.size());
        cancellation.check();
        spanning.set(terminals, spanningTree.edges());
        moves.find(spanning, neighbours);
        choose();
        double length = 0;
        for (int edge = 1; edge < spanning.size; edge++) {
            Node child = terminal(tree, edge);
            Node parent = terminal(tree, spanning.parents[edge]);
            links[child.index] = spanning.lengths[edge];
            if (fates[edge] == KEPT) {
                tree.freePort(child).link(tree.freePort(parent));
                length += spanning.lengths[edge];
            } else if (fates[edge] == SPLIT) {
                Node joined = terminal(tree, moves.joined(edge));
                length += tree.addJunction(tree.freePort(child), tree.freePort(parent), tree.freePort(joined));
            }
        }
        return length;
    }

    private Node terminal(BinaryTree tree, int node) {
        return tree.terminal(spanning.terminalOfNode[node]);
    }

    private void choose() {
        if (queue.length < spanning.size) {
            queue = new long[spanning.size + spanning.size / 4];
            fates = new byte[queue.length];
        }
        int count = 0;
        for (int edge = 1; edge < spanning.size; edge++) {
            fates[edge] = KEPT;
            if (moves.gain(edge) > 0) {
                // A double's upper bits rise with its value.
                queue[count++] = Double.doubleToRawLongBits(moves.gain(edge)) >> Integer.SIZE << Integer.SIZE | edge;
            }
        }
        Arrays.sort(queue, 0, count);
        for (int i = count - 1; i >= 0; i--) {
            int edge = (int) queue[i];
            int dropped = moves.dropped(edge);
            if (fates[edge] == KEPT && fates[dropped] == KEPT) {
                fates[edge] = SPLIT;
                fates[dropped] = DROPPED;
            }
        }
    }
}

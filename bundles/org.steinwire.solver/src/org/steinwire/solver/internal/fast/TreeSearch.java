package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.EdgeList;
import org.steinwire.solver.internal.mst.SpanningTree;

/**
 * The three steps to a net's tree: span the pins, substitute edges, and solve windows. The tree is a shortest one if
 * the net's distinct positions fit one window.
 */
final class TreeSearch {
    private final Cancellation cancellation;
    private final int allPairsLimit;
    private final int windowCapacity;
    private final SpanningTree spanning;
    private final PrimTree terminals = new PrimTree();
    private final AllPairsMoves allPairsMoves = new AllPairsMoves();
    private final NeighbourMoves neighbourMoves;
    private final EdgeSubstitution substitution;
    private final BinaryTree tree = new BinaryTree();
    private final WindowSearch windows;

    /** Nets of up to {@code allPairsLimit} pins use {@link AllPairsMoves}, which is rectilinear only. */
    TreeSearch(Geometry geometry, WindowSolver exact, int allPairsLimit, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.allPairsLimit = allPairsLimit;
        windowCapacity = exact.capacity();
        spanning = geometry.newSpanningTree();
        neighbourMoves = new NeighbourMoves(geometry);
        substitution = new EdgeSubstitution(geometry);
        windows = new WindowSearch(geometry, exact, cancellation);
    }

    /** Solves a net of at least one pin. The next run reuses the tree. */
    BinaryTree run(double[] xs, double[] ys, int count) {
        substitution.reset(count);
        if (count <= Math.max(allPairsLimit, windowCapacity)) {
            double length = spanning.build(xs, ys, count);
            terminals.set(xs, ys, spanning.edges());
            if (terminals.size > windowCapacity) {
                allPairsMoves.find(terminals, length, substitution);
            }
        } else {
            EdgeList neighbours = spanning.spanNeighbours(xs, ys, count);
            cancellation.check();
            terminals.set(xs, ys, spanning.edges());
            neighbourMoves.find(terminals, neighbours, substitution);
        }
        substitution.apply(terminals, tree);
        windows.improve(tree);
        return tree;
    }

    /** How the last tree's terminals stand for the net's pins. */
    PrimTree terminals() {
        return terminals;
    }
}

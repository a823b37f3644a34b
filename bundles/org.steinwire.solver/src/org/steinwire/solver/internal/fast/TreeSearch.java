package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.fast.WindowSearch.Effort;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.Adjacency;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.mst.SpatialOrder;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * The three steps to a net's tree: span the pins, substitute edges, and solve windows. The tree is a shortest one if
 * the net's distinct positions fit one window.
 */
final class TreeSearch {
    /** From about this many pins, a net outgrows the cache. */
    private static final int HUGE = 8192;

    /** Rectilinear nets of 10 to 128 pins take most of a design's time, so they get one pass of windows. */
    private static final Effort WIDE_WINDOWS = new Effort(9, 1);

    private static final Effort NARROW_WINDOWS = new Effort(7, 1);
    private static final int MOST_FOR_WIDE_WINDOWS = 24;

    /** Bounds the work on other nets, whose trees seldom change after the third round. */
    private static final int MOST_ROUNDS = 10;

    private final Effort thorough;
    private final Cancellation cancellation;
    private final SpatialOrder spatial = new SpatialOrder();
    private final int allPairsLimit;
    private final int windowCapacity;
    private final SpanningTree spanning;
    private final PrimTree terminals = new PrimTree();
    private final AllPairsMoves allPairsMoves = new AllPairsMoves();
    private final NeighbourMoves neighbourMoves;
    private final EdgeSubstitution substitution;
    private final BinaryTree tree = new BinaryTree();
    private final WindowSearch windows;

    /** The net's number for each pin of the last run, or null if they kept their order. */
    private int[] pinOrder;

    /** Nets of up to {@code allPairsLimit} pins use {@link AllPairsMoves}, which is rectilinear only. */
    TreeSearch(Geometry geometry, WindowSolver exact, int allPairsLimit, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.allPairsLimit = allPairsLimit;
        windowCapacity = exact.capacity();
        thorough = new Effort(windowCapacity, MOST_ROUNDS);
        spanning = geometry.newSpanningTree();
        neighbourMoves = new NeighbourMoves(geometry);
        substitution = new EdgeSubstitution(geometry);
        windows = new WindowSearch(geometry, exact, cancellation);
    }

    /** Solves a net of at least one pin, and returns its tree's length. */
    double run(double[] xs, double[] ys, int count) {
        if (count < HUGE) {
            pinOrder = null;
            return search(xs, ys, count);
        }
        pinOrder = spatial.order(xs, ys, count, 0);
        return search(inOrder(xs, count), inOrder(ys, count), count);
    }

    /** Adds the last run's tree to a builder that holds its pins. */
    void export(TreeBuilder out) {
        new TreeExport(tree, terminals, pinOrder == null ? pin -> pin : pin -> pinOrder[pin]).write(out);
    }

    /** Whether the last run's tree is proven shortest. */
    boolean wasOptimal() {
        return terminals.size <= windowCapacity;
    }

    private double[] inOrder(double[] coordinates, int count) {
        double[] ordered = new double[count];
        Arrays.setAll(ordered, i -> coordinates[pinOrder[i]]);
        return ordered;
    }

    private double search(double[] xs, double[] ys, int count) {
        substitution.reset(count);
        if (count <= Math.max(allPairsLimit, windowCapacity)) {
            spanning.build(xs, ys, count);
            terminals.set(xs, ys, spanning.edges());
            if (terminals.size > windowCapacity) {
                allPairsMoves.find(terminals, substitution);
            } else if (terminals.size == 3) {
                // Too few for a window. Joining the third terminal to the second edge gives the shortest tree.
                substitution.offer(2, 1 - terminals.parents[2], 1, 0);
            }
        } else {
            findMovesAmongNeighbours(xs, ys, count);
        }
        double length = substitution.apply(terminals, tree);
        return terminals.size > 3 ? length - windows.improve(tree, effort(count)) : length;
    }

    private Effort effort(int count) {
        if (count > allPairsLimit || terminals.size <= windowCapacity) {
            return thorough;
        }
        return terminals.size <= MOST_FOR_WIDE_WINDOWS ? WIDE_WINDOWS : NARROW_WINDOWS;
    }

    private void findMovesAmongNeighbours(double[] xs, double[] ys, int count) {
        Adjacency neighbours = spanning.spanNeighbours(xs, ys, count);
        cancellation.check();
        terminals.set(xs, ys, spanning.edges());
        neighbourMoves.find(terminals, neighbours, substitution);
    }
}

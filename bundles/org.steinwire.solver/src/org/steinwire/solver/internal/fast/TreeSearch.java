package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.fast.Node.Port;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * The two steps to a tree: join the terminals, and solve windows. The tree is a shortest one if the terminals fit one
 * window.
 */
final class TreeSearch {
    /** Bounds the work on large nets, whose trees seldom change after the third round. */
    private static final int MOST_ROUNDS = 10;

    private final BinaryTree tree;
    private final int insertionLimit;
    private final int windowCapacity;
    private final FirstTree insertion = new Insertion();
    private final FirstTree substitution;
    private final WindowSearch windows;
    private double[] links = new double[0];
    private double length;

    TreeSearch(Geometry geometry, Cancellation cancellation) {
        MetricMethods methods = MetricMethods.of(geometry);
        WindowSolver exact = methods.exactSolver().get();
        tree = new BinaryTree(geometry);
        insertionLimit = methods.insertionLimit();
        windowCapacity = exact.capacity();
        substitution = new EdgeSubstitution(geometry, cancellation);
        windows = new WindowSearch(geometry, exact, cancellation);
    }

    /** Solves at least one terminal. Those after the first {@code kept} only guide the first tree, and then leave it. */
    void run(Positions terminals, int kept) {
        int count = terminals.size();
        tree.reset(terminals.xs(), terminals.ys(), count);
        if (links.length < count) {
            links = new double[count + count / 4];
        }
        // The nets that are joined by insertion take most of a design's time, so they get one round of windows.
        boolean inserts = count <= insertionLimit;
        length = count <= windowCapacity
                ? joinInOrder()
                : (inserts ? insertion : substitution).join(terminals, tree, links);
        while (tree.terminalCount() > kept) {
            length -= tree.removeLastTerminal();
        }
        if (kept > 3) {
            length -= windows.improve(tree, inserts ? 1 : MOST_ROUNDS);
        }
    }

    BinaryTree tree() {
        return tree;
    }

    double length() {
        return length;
    }

    /** Whether the last run's tree is proven shortest. */
    boolean wasOptimal() {
        return tree.terminalCount() <= windowCapacity;
    }

    /** As {@link FirstTree#join} gives them. A tree that was optimal has none. */
    double[] links() {
        return links;
    }

    /** Any tree will do for one window to replace. On up to three terminals, this is the shortest. */
    private double joinInOrder() {
        if (tree.terminalCount() < 3) {
            Node last = tree.terminal(tree.terminalCount() - 1);
            tree.terminal(0).port.link(last.port);
            return tree.distance(tree.terminal(0), last);
        }
        double total = tree.addJunction(tree.terminal(0).port, tree.terminal(1).port, tree.terminal(2).port);
        for (int i = 3; i < tree.terminalCount(); i++) {
            Port previous = tree.terminal(i - 1).port;
            total -= tree.distance(previous.node, previous.opposite.node);
            total += tree.addJunction(previous.opposite, previous, tree.terminal(i).port);
        }
        return total;
    }
}

package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.fast.Node.Port;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * Covers a tree with windows, and replaces the subtree in each by the exact one where that is shorter. A window is a
 * few connected Steiner points; its terminals are their other neighbours, which stay where they are.
 */
final class WindowSearch {
    /** The share of a window's length that is worth replacing it for. */
    private static final double LEAST_GAIN = 5e-4;

    private static final int POINTS_PER_CANCELLATION_CHECK = 4096;

    private final Geometry geometry;
    private final WindowSolver solver;
    private final Cancellation cancellation;
    private final Window window;
    private final int capacity;

    WindowSearch(Geometry geometry, WindowSolver solver, Cancellation cancellation) {
        this.geometry = geometry;
        this.solver = solver;
        this.cancellation = cancellation;
        capacity = solver.capacity();
        window = new Window(capacity);
    }

    /** Shortens a tree of at least four terminals, and returns by how much. Later rounds visit the points beside a change. */
    double improve(BinaryTree tree, int rounds) {
        // Where one window holds the whole tree, the least gain matters, since the result is then called optimal.
        double worthwhile = 1 - (tree.terminalCount() <= capacity ? Tolerance.ROUNDING : LEAST_GAIN);
        double gain = 0;
        double gainBefore = -1;
        for (int round = 0; gain > gainBefore && round < rounds; round++) {
            gainBefore = gain;
            for (int index = 0; index < tree.steinerCount(); index++) {
                if ((index + 1) % POINTS_PER_CANCELLATION_CHECK == 0) {
                    cancellation.check();
                }
                if (!tree.steinerPoint(index).settled) {
                    gain += improveAround(tree.steinerPoint(index), worthwhile, rounds > 1);
                }
            }
        }
        return gain;
    }

    private double improveAround(Node seed, double worthwhile, boolean revisit) {
        double before = open(seed);
        double limit = before * worthwhile;
        double after = solver.shortest(window, limit);
        if (after >= limit) {
            return 0;
        }
        solver.describe(window);
        replace();
        if (revisit) {
            unsettleNeighbours();
        }
        return before - after;
    }

    /** Grows the window from a Steiner point, breadth first, and returns the length of the subtree in it. */
    private double open(Node seed) {
        Slot current = window.firstSteiner;
        Slot last = current;
        Slot terminal = window.firstTerminal;
        int terminalCount = 3;
        double length = 0;
        current.port = seed.port;
        Port port = seed.port;
        while (true) {
            Node from = port.node;
            from.settled = true;
            do {
                Node to = port.opposite.node;
                length += geometry.distance(from.x, from.y, to.x, to.y);
                if (to.isSteiner && terminalCount < capacity) {
                    last = last.next;
                    last.port = port.opposite;
                    terminalCount++;
                } else {
                    terminal.moveTo(to.x, to.y);
                    terminal.port = port.opposite;
                    terminal = terminal.next;
                }
                port = port.next;
            } while (port != current.port);
            if (current == last) {
                window.terminalsEnd = terminal;
                window.terminalCount = terminalCount;
                window.lastSteiner = last;
                return length;
            }
            current = current.next;
            port = current.port.next;
        }
    }

    private void replace() {
        for (Slot slot = window.firstSteiner; slot != window.lastSteiner.next; slot = slot.next) {
            Port port = slot.port;
            port.node.x = slot.x;
            port.node.y = slot.y;
            port.next.link(slot.left.port);
            port.next.next.link(slot.right.port);
        }
        window.lastSteiner.port.link(window.root.port);
    }

    private void unsettleNeighbours() {
        for (Slot slot = window.firstTerminal; slot != window.terminalsEnd; slot = slot.next) {
            slot.port.node.settled = false;
        }
    }
}

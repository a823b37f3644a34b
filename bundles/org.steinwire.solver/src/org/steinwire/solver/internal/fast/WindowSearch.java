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
    private Effort effort;

    /**
     * How hard to search.
     *
     * @param windowTerminals the most terminals in a window
     * @param rounds the most passes over the tree; if more than one, points beside a change are visited again
     */
    record Effort(int windowTerminals, int rounds) {}

    WindowSearch(Geometry geometry, WindowSolver solver, Cancellation cancellation) {
        this.geometry = geometry;
        this.solver = solver;
        this.cancellation = cancellation;
        window = new Window(solver.capacity());
    }

    /** Shortens a tree of at least four terminals, and returns by how much. */
    double improve(BinaryTree tree, Effort allowed) {
        effort = allowed;
        // Where one window holds the whole tree, the least gain matters, since the result is then called optimal.
        double worthwhile = 1 - (tree.terminalCount() <= effort.windowTerminals ? Tolerance.ROUNDING : LEAST_GAIN);
        double gain = 0;
        double gainBefore = -1;
        for (int round = 0; gain > gainBefore && round < effort.rounds; round++) {
            gainBefore = gain;
            for (int index = 0; index < tree.steinerCount(); index++) {
                if ((index + 1) % POINTS_PER_CANCELLATION_CHECK == 0) {
                    cancellation.check();
                }
                if (!tree.steinerPoint(index).settled) {
                    gain += improveAround(tree.steinerPoint(index), worthwhile);
                }
            }
        }
        return gain;
    }

    private double improveAround(Node seed, double worthwhile) {
        double before = open(seed);
        double limit = before * worthwhile;
        double after = solver.shortest(window, limit);
        if (after >= limit) {
            return 0;
        }
        solver.describe(window);
        replace();
        if (effort.rounds > 1) {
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
                length += from.distanceTo(to, geometry);
                if (to.isSteiner && terminalCount < effort.windowTerminals) {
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

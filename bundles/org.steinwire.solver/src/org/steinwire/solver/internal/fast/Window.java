package org.steinwire.solver.internal.fast;

/**
 * A few terminals, and a binary tree on them. Each Steiner point joins two terminals or earlier Steiner points, and
 * the last one is also joined to the root terminal.
 *
 * <p>The points are in linked lists, because on loops this short the JIT's range checks and unrolling cost more than
 * the work itself.
 */
final class Window {
    final Slot firstTerminal;
    final Slot firstSteiner;

    /** The slot after the last terminal. */
    Slot terminalsEnd;

    int terminalCount;
    Slot lastSteiner;
    Slot root;

    Window(int capacity) {
        firstTerminal = Slot.list(capacity + 1);
        firstSteiner = Slot.list(capacity - 2);
    }

    /** Makes a whole net the terminals. */
    void load(double[] xs, double[] ys, int count) {
        Slot slot = firstTerminal;
        for (int pin = 0; pin < count; pin++) {
            slot.moveTo(xs[pin], ys[pin]);
            slot = slot.next;
        }
        terminalsEnd = slot;
        terminalCount = count;
    }
}

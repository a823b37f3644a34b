package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.fast.Node.Port;

/** A terminal or a Steiner point of a {@link Window}, in a list of its kind. */
final class Slot {
    Slot previous;
    Slot next;
    double x;
    double y;

    /** The two slots that a Steiner point joins. */
    Slot left;

    Slot right;

    /** The port by which this point of the tree meets the window. */
    Port port;

    /** For {@link TableSolver}: a terminal's ranks and cell, and the range of positions that suit a point. */
    int xRank;

    int yRank;
    int cell;
    int low;
    int high;

    /** Makes a list of this many slots, and returns the first. */
    static Slot list(int length) {
        Slot first = new Slot();
        for (int i = 1; i < length; i++) {
            first.previous = new Slot();
            first.previous.next = first;
            first = first.previous;
        }
        return first;
    }

    void moveTo(double newX, double newY) {
        x = newX;
        y = newY;
    }
}

package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.geometry.Geometry;

/**
 * Shortest Euclidean trees on four terminals. Such a tree is a leaf on the tree of the other three, or else is full,
 * and Melzak's construction finds it.
 */
final class MelzakSolver implements WindowSolver {
    private static final Geometry GEOMETRY = Geometry.EUCLIDEAN;
    private static final double HEIGHT = Math.sqrt(3) / 2;

    /** The places, after the terminals, of the two Steiner points and of the two pairs' apexes. */
    private static final int FIRST = 4;

    private static final int SECOND = 5;
    private static final int FIRST_APEX = 6;
    private static final int SECOND_APEX = 7;

    private final double[] xs = new double[8];
    private final double[] ys = new double[8];
    private final Slot[] terminals = new Slot[4];
    private Window window;
    private double bestLength;

    @Override
    public int capacity() {
        return 4;
    }

    @Override
    public double shortest(Window given, double limit) {
        window = given;
        Slot slot = window.firstTerminal;
        for (int i = 0; i < 4; i++) {
            terminals[i] = slot;
            xs[i] = slot.x;
            ys[i] = slot.y;
            slot = slot.next;
        }
        bestLength = limit;
        for (int leaf = 0; leaf < 4; leaf++) {
            tryLeaf(leaf);
        }
        tryFullTree(0, 1, 2, 3);
        tryFullTree(0, 2, 1, 3);
        tryFullTree(0, 3, 1, 2);
        return bestLength;
    }

    /** The search has already written each better tree into the window, but for the edge that they all share. */
    @Override
    public void describe(Window solved) {
        solved.lastSteiner.left = solved.firstSteiner;
    }

    /** Exclusive or with 1, 2 and 3 gives a terminal's three others. */
    private void tryLeaf(int leaf) {
        int step = distance(leaf, leaf ^ 1) <= distance(leaf, leaf ^ 2) ? 1 : 2;
        step = distance(leaf, leaf ^ step) <= distance(leaf, leaf ^ 3) ? step : 3;
        int nearest = leaf ^ step;
        int c = leaf ^ step % 3 + 1;
        int d = c ^ step;
        xs[FIRST] = xs[nearest];
        ys[FIRST] = ys[nearest];
        GEOMETRY.placeJunction(xs, ys, nearest, c, d, SECOND);
        keepIfShorter(leaf, nearest, c, d);
    }

    private void tryFullTree(int a, int b, int c, int d) {
        placeApex(a, b, c, FIRST_APEX);
        placeApex(c, d, a, SECOND_APEX);
        if (distance(FIRST_APEX, SECOND_APEX) < bestLength) {
            GEOMETRY.placeJunction(xs, ys, a, b, SECOND_APEX, FIRST);
            GEOMETRY.placeJunction(xs, ys, c, d, FIRST_APEX, SECOND);
            keepIfShorter(a, b, c, d);
        }
    }

    /** Completes the equilateral triangle on a and b, on the side away from another point. */
    private void placeApex(int a, int b, int other, int apex) {
        double dx = xs[b] - xs[a];
        double dy = ys[b] - ys[a];
        double height = Math.copySign(HEIGHT, dy * (xs[other] - xs[a]) - dx * (ys[other] - ys[a]));
        xs[apex] = xs[a] + dx / 2 - height * dy;
        ys[apex] = ys[a] + dy / 2 + height * dx;
    }

    /** Measures the tree that joins a and b at the first Steiner point, and c and d at the second. */
    private void keepIfShorter(int a, int b, int c, int d) {
        double length = distance(a, FIRST)
                + distance(b, FIRST)
                + distance(FIRST, SECOND)
                + distance(c, SECOND)
                + distance(d, SECOND);
        if (length < bestLength) {
            bestLength = length;
            Slot first = window.firstSteiner;
            first.moveTo(xs[FIRST], ys[FIRST]);
            first.left = terminals[a];
            first.right = terminals[b];
            first.next.moveTo(xs[SECOND], ys[SECOND]);
            first.next.right = terminals[c];
            window.root = terminals[d];
        }
    }

    private double distance(int a, int b) {
        return GEOMETRY.distance(xs[a], ys[a], xs[b], ys[b]);
    }
}

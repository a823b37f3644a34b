package org.steinwire.solver.internal.bounded;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.SpatialOrder;

/**
 * Shortens a tree that is within its bounds, by {@link Regrafting} every branch, and again those beside a change. In a
 * large tree a branch tries only the edges that are near it along a space-filling curve.
 */
final class BranchSearch {
    /** The edges that one branch tries. */
    private static final int TARGETS = 64;

    /** Each pass over a large tree uses another curve, which parts other neighbours. */
    private static final double[] CURVE_MARGINS = {0, 0.37, 0.74};

    private final DriverTree tree;
    private final Regrafting regrafting;
    private final SpatialOrder curve = new SpatialOrder();
    private final Queue<Joint> waiting = new ArrayDeque<>();

    /** Every node but the driver. Each stands for the edge above it. */
    private Joint[] targets = new Joint[0];

    private int count;
    private double length;

    BranchSearch(DriverTree tree, Fork fork) {
        this.tree = tree;
        regrafting = new Regrafting(tree, fork);
    }

    /** Returns the tree's new length. The search ends early if that comes down to {@code goal}. */
    double improve(double goal) {
        length = tree.measure();
        count = tree.listBelow(tree.driver().left);
        if (targets.length < count) {
            targets = new Joint[count];
        }
        for (int i = 0; i < count; i++) {
            targets[count - 1 - i] = tree.listed(i);
        }
        if (count <= TARGETS) {
            descend(goal);
        } else {
            for (double margin : CURVE_MARGINS) {
                arrangeTargets(margin);
                descend(goal);
            }
        }
        return length;
    }

    private void arrangeTargets(double margin) {
        Joint[] nodes = Arrays.copyOf(targets, count);
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            xs[i] = nodes[i].x;
            ys[i] = nodes[i].y;
        }
        int[] order = curve.order(xs, ys, count, margin);
        for (int i = 0; i < count; i++) {
            targets[i] = nodes[order[i]];
        }
    }

    private void descend(double goal) {
        waiting.clear();
        for (int i = 0; i < count; i++) {
            targets[i].place = i;
            targets[i].waiting = true;
            waiting.add(targets[i]);
        }
        while (!waiting.isEmpty()
                && Tolerance.gains(length, goal)
                && !tree.budget().isSpent()) {
            Joint branch = waiting.remove();
            branch.waiting = false;
            if (branch.parent != tree.driver()) {
                move(branch);
            }
        }
    }

    private void move(Joint branch) {
        int from = Math.max(0, Math.min(branch.place - TARGETS / 2, count - TARGETS));
        tree.budget().spend(TARGETS);
        length -=
                regrafting.move(branch, targets, from, Math.min(count, from + TARGETS), length * Tolerance.CONVERGENCE);
        for (Joint node : regrafting.changed()) {
            enqueue(node);
            if (node.isSteiner()) {
                enqueue(node.left);
                enqueue(node.right);
            }
        }
    }

    private void enqueue(Joint node) {
        if (!node.waiting) {
            node.waiting = true;
            waiting.add(node);
        }
    }
}

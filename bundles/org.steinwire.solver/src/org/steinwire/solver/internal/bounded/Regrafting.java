package org.steinwire.solver.internal.bounded;

import org.steinwire.solver.internal.geometry.Geometry;

/** Moves branches to the edges where they cost least, among those that keep their pins within bounds. */
final class Regrafting {
    private final DriverTree tree;
    private final Fork fork;

    Regrafting(Geometry geometry, DriverTree tree) {
        this.tree = tree;
        fork = new Fork(geometry);
    }

    void improve() {
        double least = tree.measure() * 1e-7;
        boolean changed = tree.size() < 1000;
        for (int pass = 0; changed && pass < 6; pass++) {
            changed = false;
            for (int number = 0; number < tree.size(); number++) {
                changed |= move(tree.node(number), least);
            }
        }
    }

    private boolean move(Joint branch, double least) {
        Joint joint = branch.parent;
        if (joint == null || joint == tree.driver()) {
            return false;
        }
        Joint sibling = branch.sibling();
        double bypass = tree.distance(joint.parent, sibling);
        double best = branch.edge + joint.edge + sibling.edge - bypass - least;
        Joint target = null;
        double x = 0;
        double y = 0;
        for (int number = 0; number < tree.size(); number++) {
            Joint end = tree.node(number);
            if (end.parent == null) {
                continue;
            }
            Joint start = end == sibling ? joint.parent : end.parent;
            double edge = end == sibling ? bypass : end.edge;
            double direct = tree.distance(start, branch);
            if (direct + tree.distance(end, branch) - edge < 2 * best
                    && start.path + direct <= branch.limit
                    && end != joint
                    && !isBelow(end, branch)) {
                double cost = fork.place(start, end, end.limit - start.path, branch, branch.limit - start.path) - edge;
                if (cost < best) {
                    best = cost;
                    target = end;
                    x = fork.x;
                    y = fork.y;
                }
            }
        }
        if (target != null) {
            joint.yieldTo(sibling);
            target.yieldTo(joint);
            joint.adopt(target, branch);
            joint.moveTo(x, y);
            tree.measure();
        }
        return target != null;
    }

    private static boolean isBelow(Joint node, Joint top) {
        Joint above = node;
        while (above != null && above != top && above.path >= top.path) {
            above = above.parent;
        }
        return above == top;
    }
}

package org.steinwire.solver.internal.bounded;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.tree.RootedTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Takes another engine's tree, and mends it if a pin's path from the driver is too long. */
public final class BoundedEngine implements Engine {
    private final Geometry geometry;
    private final Engine shortest;
    private final Cancellation cancellation;
    private final TreeBuilder scratch = new TreeBuilder();
    private final RootedTree start;
    private final DriverTree tree;
    private final Regrafting regrafting;
    private boolean optimal;

    public BoundedEngine(Geometry geometry, Engine shortest, double maxStretch, Cancellation cancellation) {
        this.geometry = geometry;
        this.shortest = shortest;
        this.cancellation = cancellation;
        start = new RootedTree(geometry);
        tree = new DriverTree(geometry, maxStretch);
        regrafting = new Regrafting(geometry, tree);
    }

    @Override
    public double length(double[] xs, double[] ys, int count) {
        build(xs, ys, count, scratch);
        return scratch.length(geometry);
    }

    @Override
    public void build(double[] xs, double[] ys, int count, TreeBuilder out) {
        buildFrom(0, xs, ys, count, out);
    }

    @Override
    public void buildFrom(int driver, double[] xs, double[] ys, int count, TreeBuilder out) {
        shortest.build(xs, ys, count, out);
        optimal = shortest.wasOptimal();
        start.set(out, driver);
        if (meetsBound()) {
            return;
        }
        cancellation.check();
        tree.reset(xs, ys, count, driver);
        tree.copy(start);
        shortcut();
        regrafting.improve();
        optimal &= !Tolerance.isShorter(start.length(), tree.measure());
        out.reset(xs, ys, count);
        tree.export(out);
    }

    @Override
    public boolean wasOptimal() {
        return optimal;
    }

    private boolean meetsBound() {
        for (int p = 1; p < start.size(); p++) {
            double distance = geometry.distance(start.x(0), start.y(0), start.x(p), start.y(p));
            if (start.path(p) > tree.limitAt(distance) && !start.isSteiner(p)) {
                return false;
            }
        }
        return true;
    }

    /** From the leaves up, joins to the driver each branch that its parent cannot reach in time. */
    private void shortcut() {
        Joint driver = tree.driver();
        for (int i = tree.listBelow(driver.left) - 1; i >= 0; i--) {
            Joint node = tree.listed(i);
            if (node.isSteiner()) {
                node.limit = Math.min(
                        node.left.limit - tree.distance(node, node.left),
                        node.right.limit - tree.distance(node, node.right));
                if (node.limit < tree.distance(driver, node)) {
                    boolean leftIsLate = node.limit == node.left.limit - tree.distance(node, node.left);
                    Joint late = leftIsLate ? node.left : node.right;
                    node.yieldTo(late.sibling());
                    node.moveTo(driver.x, driver.y);
                    node.adopt(driver.left, late);
                    tree.hang(node);
                }
            }
        }
    }
}

package org.steinwire.solver.internal.bounded;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.tree.RootedTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Takes another engine's tree, and mends it if a pin's path from the driver is too long. */
public final class BoundedEngine implements Engine {
    /** A mended tree that is within this factor of the first is good enough without a second start. */
    private static final double SECOND_START = 1.02;

    private final Geometry geometry;
    private final Engine shortest;
    private final TreeBuilder scratch = new TreeBuilder();
    private final RootedTree start;
    private final DriverTree tree;
    private final BranchSearch search;
    private final Shortcuts shortcuts;
    private boolean optimal;

    public BoundedEngine(Geometry geometry, Engine shortest, double maxStretch, Cancellation cancellation) {
        this.geometry = geometry;
        this.shortest = shortest;
        start = new RootedTree(geometry);
        tree = new DriverTree(geometry, maxStretch, cancellation);
        Fork fork = new Fork(geometry);
        shortcuts = new Shortcuts(tree, fork);
        search = new BranchSearch(tree, fork);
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
        double goal = start.length();
        tree.reset(xs, ys, count, driver);
        tree.copy(start);
        shortcuts.mend();
        double length = search.improve(goal);
        out.reset(xs, ys, count);
        tree.export(out);
        if (length > goal * SECOND_START) {
            tree.reset(xs, ys, count, driver);
            shortcuts.joinPins();
            if (search.improve(goal) < length) {
                out.reset(xs, ys, count);
                tree.export(out);
            }
        }
        optimal &= !Tolerance.isShorter(goal, out.length(geometry));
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
}

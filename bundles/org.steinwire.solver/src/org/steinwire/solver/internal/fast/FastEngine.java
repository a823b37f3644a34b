package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** The fast solver. Most nets are small enough to be measured exactly without building a tree. */
public final class FastEngine implements Engine {
    private final Geometry geometry;
    private final WindowSolver exact;
    private final Window wholeNet;
    private final NetTerminals terminals = new NetTerminals();
    private final ClusterSearch search;
    private boolean optimal;

    public FastEngine(Geometry geometry, Cancellation cancellation) {
        this.geometry = geometry;
        exact = MetricMethods.of(geometry).exactSolver().get();
        wholeNet = new Window(exact.capacity());
        search = new ClusterSearch(geometry, cancellation);
    }

    @Override
    public double length(double[] xs, double[] ys, int count) {
        optimal = true;
        if (count == 2) {
            return geometry.distance(xs[0], ys[0], xs[1], ys[1]);
        }
        if (count == 3) {
            return geometry.length3(xs[0], ys[0], xs[1], ys[1], xs[2], ys[2]);
        }
        if (count < 2) {
            return 0;
        }
        return count <= exact.capacity()
                ? exact.measure(xs, ys, count, wholeNet)
                : solve(xs, ys, count).length();
    }

    @Override
    public void build(double[] xs, double[] ys, int count, TreeBuilder tree) {
        optimal = true;
        tree.reset(xs, ys, count);
        if (count > 1) {
            terminals.export(solve(xs, ys, count).tree(), tree);
        }
    }

    @Override
    public boolean wasOptimal() {
        return optimal;
    }

    private TreeSearch solve(double[] xs, double[] ys, int count) {
        TreeSearch result = search.run(terminals.of(xs, ys, count));
        optimal = result.wasOptimal();
        return result;
    }
}

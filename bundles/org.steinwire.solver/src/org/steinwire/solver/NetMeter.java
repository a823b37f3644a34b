package org.steinwire.solver;

import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.NodeRemoval;
import org.steinwire.solver.internal.tree.RootedTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * Measures net after net with one solver and one metric, reusing its memory. A meter belongs to one thread.
 *
 * <p>A net is the first {@code count} entries of two arrays, which are never changed. A coordinate that is NaN,
 * infinite or beyond 1e60 gives an {@link IllegalArgumentException} that names its pin and axis. Where no driver
 * is named, it is pin 0.
 */
public final class NetMeter {
    private final Metric metric;
    private final Engine engine;
    private final TreeBuilder builder = new TreeBuilder();
    private final RootedTree rooted;
    private final TreeView view;

    /** Made on first use, since a meter for one tree never needs it. */
    private SpanningTree spanningTree;

    NetMeter(Metric metric, Engine engine) {
        this.metric = metric;
        this.engine = engine;
        rooted = new RootedTree(metric.geometry());
        view = new TreeView(rooted);
    }

    /** Returns the length of the net's Steiner tree. */
    public double steiner(double[] xs, double[] ys, int count) {
        Pins.check(xs, ys, count);
        return engine.length(xs, ys, count);
    }

    /** Returns whether the last result of {@link #steiner}, {@link #tree} or {@link #view} is proven shortest. */
    public boolean wasOptimal() {
        return engine.wasOptimal();
    }

    /** Returns the length of the net's minimum spanning tree. */
    public double mst(double[] xs, double[] ys, int count) {
        Pins.check(xs, ys, count);
        if (spanningTree == null) {
            spanningTree = metric.geometry().newSpanningTree();
        }
        return spanningTree.build(xs, ys, count);
    }

    /** Returns the net's Steiner tree, whose length is that of {@link #steiner} up to rounding. */
    public SteinerTree tree(double[] xs, double[] ys, int count) {
        return tree(xs, ys, count, 0);
    }

    /** Returns the Steiner tree of a net whose driver, and so the tree's root, is the pin with this index. */
    public SteinerTree tree(double[] xs, double[] ys, int count, int driver) {
        build(xs, ys, count, driver);
        return new SteinerTree(metric, NodeRemoval.apply(NddTree.encode(builder, driver)), engine.wasOptimal());
    }

    /** Returns the tree of {@link #tree} without making a copy. The meter's next call overwrites it. */
    public TreeView view(double[] xs, double[] ys, int count, int driver) {
        build(xs, ys, count, driver);
        rooted.set(builder, driver);
        return view;
    }

    private void build(double[] xs, double[] ys, int count, int driver) {
        Pins.check(xs, ys, count);
        if (driver < 0 || driver >= Math.max(count, 1)) {
            throw new IllegalArgumentException("The driver is pin " + driver + ", but the net has " + count + " pins");
        }
        engine.buildFrom(driver, xs, ys, count, builder);
    }
}

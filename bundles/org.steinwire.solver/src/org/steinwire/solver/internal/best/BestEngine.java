package org.steinwire.solver.internal.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.best.fst.FullTreeGenerator;
import org.steinwire.solver.internal.best.fst.FullTreePool;
import org.steinwire.solver.internal.best.hypergraph.Concatenation;
import org.steinwire.solver.internal.best.hypergraph.Hypergraph;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.DistinctPins;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.NodeRemoval;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * The solver {@code best}. A shortest tree is a set of full Steiner trees that meet at terminals. So it generates the
 * full trees that could be in one, and finds the cheapest set of them that spans the net. The search starts from a
 * quicker solver's tree, and is therefore never longer.
 */
public final class BestEngine implements Engine {
    /** Larger nets keep the first tree: their full trees would take minutes, and hundreds of megabytes. */
    private static final int MAX_PINS = 100_000;

    private final Geometry geometry;
    private final Engine first;
    private final FullTreeGenerator generator;
    private final Concatenation concatenation;
    private final SpanningTree spanningTree;
    private final TreeBuilder builder = new TreeBuilder();
    private boolean optimal;

    /** {@code first} gives the tree to start from, in the same geometry. */
    public BestEngine(Geometry geometry, Engine first, Cancellation cancellation) {
        this.geometry = geometry;
        this.first = first;
        generator = new FullTreeGenerator(geometry, cancellation);
        concatenation = new Concatenation(cancellation);
        spanningTree = geometry.newSpanningTree();
    }

    @Override
    public double length(double[] xs, double[] ys, int count) {
        double length = first.length(xs, ys, count);
        if (keepsFirstTree(count)) {
            return length;
        }
        first.build(xs, ys, count, builder);
        return Math.min(
                length, improve(builder, new DistinctPins(xs, ys, count)).length(geometry));
    }

    @Override
    public void build(double[] xs, double[] ys, int count, TreeBuilder tree) {
        first.build(xs, ys, count, tree);
        if (!keepsFirstTree(count)) {
            DistinctPins pins = new DistinctPins(xs, ys, count);
            pins.expand(improve(tree, pins), tree);
        }
    }

    @Override
    public boolean wasOptimal() {
        return optimal;
    }

    private boolean keepsFirstTree(int count) {
        optimal = first.wasOptimal();
        return optimal || count > MAX_PINS;
    }

    private NddTree improve(TreeBuilder firstTree, DistinctPins pins) {
        List<Point> points = new ArrayList<>();
        for (int point = firstTree.pinCount(); point < firstTree.pointCount(); point++) {
            points.add(new Point(firstTree.x(point), firstTree.y(point)));
        }
        FullTreePool pool = new FullTreePool();
        FullComponents.of(span(pins, points), geometry).forEach(pool::add);
        int firstCount = pool.size();
        FullComponents.of(span(pins, List.of()), geometry).forEach(pool::add);
        boolean complete = generator.generate(pins.xs(), pins.ys(), pool);

        boolean[] chosen = new boolean[pool.size()];
        Arrays.fill(chosen, 0, firstCount, true);
        optimal = concatenation.improve(hypergraph(pins.count(), pool), chosen) && complete;

        points.clear();
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i]) {
                points.addAll(pool.get(i).steinerPoints());
            }
        }
        return span(pins, points);
    }

    private static Hypergraph hypergraph(int terminals, FullTreePool pool) {
        int[][] members = new int[pool.size()][];
        double[] lengths = new double[pool.size()];
        Arrays.setAll(members, i -> pool.get(i).terminals());
        Arrays.setAll(lengths, i -> pool.get(i).length());
        return new Hypergraph(terminals, members, lengths);
    }

    /** A tree on the pins that is no longer than any with these Steiner points. */
    private NddTree span(DistinctPins pins, List<Point> steinerPoints) {
        builder.reset(pins.xs(), pins.ys(), pins.count());
        steinerPoints.forEach(point -> builder.addSteinerPoint(point.x(), point.y()));
        builder.span(spanningTree);
        return NodeRemoval.apply(NddTree.encode(builder));
    }
}

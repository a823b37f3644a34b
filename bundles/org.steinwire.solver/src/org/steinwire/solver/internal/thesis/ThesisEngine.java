package org.steinwire.solver.internal.thesis;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.DistinctPins;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** The solvers {@code ndd} and {@code beasley}. */
public final class ThesisEngine implements Engine {
    private final Geometry geometry;
    private final ThesisLoop loop;
    private boolean optimal;

    private ThesisEngine(Geometry geometry, boolean withFullTrees, Cancellation cancellation) {
        this.geometry = geometry;
        loop = new ThesisLoop(geometry, withFullTrees, cancellation);
    }

    /** The loop as the thesis runs it. */
    public static ThesisEngine ndd(Geometry geometry, Cancellation cancellation) {
        return new ThesisEngine(geometry, false, cancellation);
    }

    /** The loop with Beasley's step 9. */
    public static ThesisEngine beasley(Geometry geometry, Cancellation cancellation) {
        return new ThesisEngine(geometry, true, cancellation);
    }

    /** Whether the loop's answer for these pins is exact, because one set holds them all. */
    public static boolean isExactFor(DistinctPins pins) {
        return pins.count() <= Geometry.MAX_EXACT_TERMINALS;
    }

    /** Runs the loop. Its trees are on the distinct positions; {@link DistinctPins#expand} restores the rest. */
    public NddTree run(DistinctPins pins, LoopListener listener) {
        optimal = isExactFor(pins);
        return loop.run(pins.xs(), pins.ys(), listener);
    }

    @Override
    public double length(double[] xs, double[] ys, int count) {
        return run(new DistinctPins(xs, ys, count), LoopListener.NONE).length(geometry);
    }

    @Override
    public void build(double[] xs, double[] ys, int count, TreeBuilder tree) {
        DistinctPins pins = new DistinctPins(xs, ys, count);
        pins.expand(run(pins, LoopListener.NONE), tree);
    }

    @Override
    public boolean wasOptimal() {
        return optimal;
    }
}

package org.steinwire.solver;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.steinwire.solver.internal.best.BestEngine;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.DistinctPins;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.fast.FastEngine;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.thesis.ThesisEngine;

/**
 * The ways to find a short tree that joins a net's pins. Each works in every metric, gives the same tree every time,
 * and is never longer than the minimum spanning tree. Pins may repeat, and a net may have none.
 */
public enum Solver {
    /** The default: close to the optimum, in the least time. */
    FAST,

    /** The optimum with a proof where a fixed amount of work reaches it, and never longer than {@link #FAST}. */
    BEST,

    /** The node-depth-degree heuristic of Oliveira's thesis. */
    NDD,

    /** {@link #NDD} with Beasley's step 9, which rebuilds each full Steiner tree exactly. */
    BEASLEY;

    /**
     * Finds the tree for one net. Safe to call from any thread.
     *
     * @param metric how lengths are measured
     * @param xs the pins' x coordinates
     * @param ys the pins' y coordinates
     * @return a tree with a node for every pin
     * @throws IllegalArgumentException if the arrays differ in length, or a coordinate is NaN, infinite or beyond 1e60
     */
    public SteinerTree solve(Metric metric, double[] xs, double[] ys) {
        return meter(metric, () -> false).tree(xs, ys, Pins.count(xs, ys));
    }

    /**
     * Makes a meter, with which one thread measures many nets.
     *
     * @param metric how lengths are measured
     * @param cancelled polled during long solves; once it is true, they throw a {@link
     *     java.util.concurrent.CancellationException}
     * @return a new meter
     */
    public NetMeter meter(Metric metric, BooleanSupplier cancelled) {
        return new NetMeter(metric, engine(metric.geometry(), new Cancellation(Objects.requireNonNull(cancelled))));
    }

    /** Returns whether {@link #trace} works for this solver. It does for {@link #NDD} and {@link #BEASLEY}. */
    public boolean isTraceable() {
        return this == NDD || this == BEASLEY;
    }

    /**
     * Solves as {@link #solve} does, and reports each step on the calling thread. To stop early, throw from the
     * listener.
     *
     * @param metric how lengths are measured
     * @param xs the pins' x coordinates
     * @param ys the pins' y coordinates
     * @param listener receives the steps in order; the last has the phase {@link Step.Phase#DONE}
     * @return the tree that {@link #solve} gives
     * @throws UnsupportedOperationException if the solver is not {@linkplain #isTraceable() traceable}
     */
    public SteinerTree trace(Metric metric, double[] xs, double[] ys, Consumer<Step> listener) {
        if (!(engine(metric.geometry(), Cancellation.NONE) instanceof ThesisEngine engine)) {
            throw new UnsupportedOperationException(this + " has no steps to trace");
        }
        DistinctPins pins = new DistinctPins(xs, ys, Pins.count(xs, ys));
        StepRecorder recorder = new StepRecorder(metric, pins, listener);
        engine.run(pins, recorder);
        return recorder.lastTree();
    }

    Engine engine(Geometry geometry, Cancellation cancellation) {
        return switch (this) {
            case FAST -> new FastEngine(geometry, cancellation);

            case NDD -> ThesisEngine.ndd(geometry, cancellation);
            case BEASLEY -> ThesisEngine.beasley(geometry, cancellation);
            case BEST -> new BestEngine(geometry, FAST.engine(geometry, cancellation), cancellation);
        };
    }
}

package org.steinwire.solver;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.steinwire.solver.internal.bounded.BoundedEngine;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Engine;

/**
 * Finds short trees in which every pin is near the driver, which is the tree's root. No pin's path from the driver is
 * longer than the stretch times its direct distance.
 *
 * <pre>{@code
 * SteinerTree tree = BoundedSolver.of(Solver.FAST, 1.1).solve(Metric.RECTILINEAR, xs, ys);
 * }</pre>
 *
 * <p>A tree may be longer than the minimum spanning tree. It is called optimal only if it is as short as a proven
 * shortest tree. A bounded solver is immutable, and gives the same tree every time.
 */
public final class BoundedSolver {
    private final Solver solver;
    private final double maxStretch;

    private BoundedSolver(Solver solver, double maxStretch) {
        this.solver = solver;
        this.maxStretch = maxStretch;
    }

    /**
     * Makes a bounded solver.
     *
     * @param solver gives the tree to start from, which is also the answer if it meets the bound
     * @param maxStretch 1 for shortest paths to all pins, or more; infinity gives the solver's own trees
     * @return the bounded solver
     * @throws IllegalArgumentException if the stretch is below 1 or NaN
     */
    public static BoundedSolver of(Solver solver, double maxStretch) {
        if (Double.isNaN(maxStretch) || maxStretch < 1) {
            throw new IllegalArgumentException("The stretch must be a number of at least 1, not " + maxStretch);
        }
        return new BoundedSolver(Objects.requireNonNull(solver), maxStretch);
    }

    /**
     * Finds the tree for one net. Safe to call from any thread.
     *
     * @param metric how lengths are measured
     * @param xs the pins' x coordinates, the driver's first
     * @param ys the pins' y coordinates, the driver's first
     * @return a tree with a node for every pin
     * @throws IllegalArgumentException as {@link Solver#solve} does
     */
    public SteinerTree solve(Metric metric, double[] xs, double[] ys) {
        return meter(metric, () -> false).tree(xs, ys, Pins.count(xs, ys));
    }

    /**
     * Makes a meter of bounded trees, with which one thread measures many nets.
     *
     * @param metric how lengths are measured
     * @param cancelled as for {@link Solver#meter}
     * @return a new meter
     */
    public NetMeter meter(Metric metric, BooleanSupplier cancelled) {
        if (maxStretch == Double.POSITIVE_INFINITY) {
            return solver.meter(metric, cancelled);
        }
        Cancellation cancellation = new Cancellation(Objects.requireNonNull(cancelled));
        Engine shortest = solver.engine(metric.geometry(), cancellation);
        return new NetMeter(metric, new BoundedEngine(metric.geometry(), shortest, maxStretch, cancellation));
    }
}

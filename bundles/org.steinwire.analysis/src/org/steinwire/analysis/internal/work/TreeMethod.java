package org.steinwire.analysis.internal.work;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.steinwire.solver.BoundedSolver;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;

/**
 * How a net's tree is built.
 *
 * @param maxStretch the bound on each pin's path from the driver, over its direct distance
 */
public record TreeMethod(Solver solver, Metric metric, OptionalDouble maxStretch) {
    public TreeMethod {
        Objects.requireNonNull(solver, "solver");
        Objects.requireNonNull(metric, "metric");
        maxStretch.ifPresent(stretch -> BoundedSolver.of(solver, stretch));
    }

    /** The method that looks for the shortest tree. */
    public TreeMethod(Solver solver, Metric metric) {
        this(solver, metric, OptionalDouble.empty());
    }

    public TreeMethod withMaxStretch(double stretch) {
        return new TreeMethod(solver, metric, OptionalDouble.of(stretch));
    }

    NetMeter meter(BooleanSupplier cancelled) {
        return maxStretch.isPresent()
                ? BoundedSolver.of(solver, maxStretch.getAsDouble()).meter(metric, cancelled)
                : solver.meter(metric, cancelled);
    }
}

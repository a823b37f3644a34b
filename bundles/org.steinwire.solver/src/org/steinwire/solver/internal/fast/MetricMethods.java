package org.steinwire.solver.internal.fast;

import java.util.Map;
import java.util.function.Supplier;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * The parts of the fast solver that depend on the metric.
 *
 * @param exactSolver makes the solver of small nets and windows
 * @param insertionLimit the most terminals for {@link Insertion}, or 0 where its rectilinear costs do not apply
 */
record MetricMethods(Supplier<WindowSolver> exactSolver, int insertionLimit) {
    private static final Map<Geometry, MetricMethods> BY_GEOMETRY = Map.of(
            Geometry.RECTILINEAR, new MetricMethods(TableSolver::new, Insertion.MOST_TERMINALS),
            Geometry.EUCLIDEAN, new MetricMethods(MelzakSolver::new, 0));

    static MetricMethods of(Geometry geometry) {
        MetricMethods methods = BY_GEOMETRY.get(geometry);
        if (methods == null) {
            throw new IllegalArgumentException("The fast solver has no exact method for " + geometry);
        }
        return methods;
    }
}

/**
 * Steiner trees for points in the plane: points in, tree out.
 *
 * <pre>{@code
 * SteinerTree tree = Solver.FAST.solve(Metric.RECTILINEAR, xs, ys);
 * }</pre>
 *
 * <p>{@link org.steinwire.solver.BoundedSolver} also keeps each pin near the driver. To measure many nets, reuse a {@link org.steinwire.solver.NetMeter}. Every solver is deterministic.
 */
package org.steinwire.solver;

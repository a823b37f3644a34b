package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Point;

/** Junctions of points that are held in arrays. */
final class Junctions {
    private Junctions() {}

    static void place(Geometry geometry, double[] xs, double[] ys, int a, int b, int c, int into) {
        Point junction = geometry.junction(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
        xs[into] = junction.x();
        ys[into] = junction.y();
    }
}

package org.steinwire.solver;

import org.steinwire.solver.internal.geometry.Geometry;

/** How the length of a wire is measured. */
public enum Metric {
    /** Wires run horizontally and vertically, as on a chip. */
    RECTILINEAR(Geometry.RECTILINEAR, true),

    /** Wires run straight, at any angle. */
    EUCLIDEAN(Geometry.EUCLIDEAN, false);

    private final Geometry geometry;
    private final boolean axisParallel;

    Metric(Geometry geometry, boolean axisParallel) {
        this.geometry = geometry;
        this.axisParallel = axisParallel;
    }

    /** Returns the length of the shortest wire between two points. */
    public double distance(double x1, double y1, double x2, double y2) {
        return geometry.distance(x1, y1, x2, y2);
    }

    /** Returns whether an edge is drawn as a horizontal and a vertical segment, and not as one straight line. */
    public boolean isAxisParallel() {
        return axisParallel;
    }

    Geometry geometry() {
        return geometry;
    }
}

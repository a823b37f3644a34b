package org.steinwire.solver.internal.geometry;

/** A position in the plane. Two points are equal where they coincide. */
public record Point(double x, double y) {
    /** Turns negative zero into zero, which a record would tell apart. */
    public Point {
        x += 0.0;
        y += 0.0;
    }
}

package org.steinwire.render.internal.index;

import org.steinwire.solver.Metric;

/** How the two points of a stored shape are read. */
public enum ShapeKind {
    /** One point; the second is not stored. */
    POINT,
    /** The lower left and upper right corners of a rectangle. */
    BOX,
    /** The ends of a straight wire. */
    STRAIGHT,
    /** The ends of a wire that runs horizontally from the first, then vertically to the second. */
    BENT;

    static ShapeKind ofWires(Metric metric) {
        return metric.isAxisParallel() ? BENT : STRAIGHT;
    }

    /** The number of coordinates that a shape stores. */
    int stride() {
        return this == POINT ? 2 : 4;
    }
}

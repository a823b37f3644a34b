package org.steinwire.solver.internal.bounded;

import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * Finds where a wire from one node should fork to reach two others, each within a given length. The rectilinear
 * junction lies on a shortest way to both. The Euclidean one is a detour, so it is drawn back towards the source as far
 * as the lengths demand.
 */
final class Fork {
    /** A fork that is less than this share of the way to the junction gains nothing, and is put at the source. */
    private static final double LEAST_SHARE = 1e-3;

    double x;
    double y;

    private final Geometry geometry;
    private final double[] xs = new double[3];
    private final double[] ys = new double[3];

    Fork(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Places the fork, and returns the length of its three wires. */
    double place(Joint source, Joint a, double mostToA, Joint b, double mostToB) {
        xs[0] = source.x;
        ys[0] = source.y;
        xs[1] = a.x;
        ys[1] = a.y;
        xs[2] = b.x;
        ys[2] = b.y;
        geometry.placeJunction(xs, ys, 0, 1, 2, 0);
        x = xs[0];
        y = ys[0];
        double stem = distanceTo(source);
        double share = Math.min(share(source, stem, a, mostToA), share(source, stem, b, mostToB));
        if (share < 1) {
            x = source.x + share * (x - source.x);
            y = source.y + share * (y - source.y);
            stem = distanceTo(source);
        }
        return stem + distanceTo(a) + distanceTo(b);
    }

    /** A share of the stem at which the way to a target is short enough. */
    private double share(Joint source, double stem, Joint target, double most) {
        double through = stem + distanceTo(target);
        double direct = geometry.distance(source.x, source.y, target.x, target.y);
        if (through <= most || through <= direct * (1 + Tolerance.ROUNDING / 1000)) {
            return 1;
        }
        // The detour is convex in the share, and none at the source.
        double share = (most - direct) / (through - direct);
        return share >= LEAST_SHARE ? share : 0;
    }

    private double distanceTo(Joint node) {
        return geometry.distance(x, y, node.x, node.y);
    }
}

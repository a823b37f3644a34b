package org.steinwire.solver.internal.bounded;

import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * Finds where a wire from one node should fork to reach two others, each within a limit on its path. The rectilinear
 * junction lies on a shortest way to both. The Euclidean one is a detour, and if that is too long, the fork moves into
 * the ellipses that the two limits allow.
 */
final class Fork {
    /** A stem of less than this share of the junction's gains nothing, and the fork is put at the source. */
    private static final double LEAST_SHARE = 1e-3;

    /** The directions tried are towards so many equal steps from one target to the other. */
    private static final int STEPS = 4;

    /** The share of a target's slack that a fork aims to use, so that rounding seldom makes it late. */
    private static final double SLACK_USED = 0.999;

    private final Geometry geometry;
    private final double[] xs = new double[3];
    private final double[] ys = new double[3];
    private final Joint trial = new Joint();

    Fork(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Gives {@code fork} its position and its limit, and returns the length of the two wires beyond it. */
    double place(Joint source, Joint a, double limitOfA, Joint b, double limitOfB, Joint fork) {
        xs[0] = source.x;
        ys[0] = source.y;
        xs[1] = a.x;
        ys[1] = a.y;
        xs[2] = b.x;
        ys[2] = b.y;
        geometry.placeJunction(xs, ys, 0, 1, 2, 0);
        fork.moveTo(xs[0], ys[0]);
        double stem = distance(source, fork);
        double toA = distance(fork, a);
        double toB = distance(fork, b);
        double mostToA = limitOfA - source.path;
        double mostToB = limitOfB - source.path;
        if (isLate(source, a, stem + toA, mostToA) || isLate(source, b, stem + toB, mostToB)) {
            retreat(source, a, mostToA, b, mostToB, fork);
            toA = distance(fork, a);
            toB = distance(fork, b);
        }
        fork.limit = Math.min(limitOfA - toA, limitOfB - toB);
        return toA + toB;
    }

    private boolean isLate(Joint source, Joint target, double way, double most) {
        return way > most && way > distance(source, target) * (1 + Tolerance.LAST_BITS);
    }

    /** Moves a fork from the junction to the best of a few points that are in time, none farther from the source. */
    private void retreat(Joint source, Joint a, double mostToA, Joint b, double mostToB, Joint fork) {
        double fullStem = distance(source, fork);
        double toA = distance(source, a);
        double toB = distance(source, b);
        double least = toA + toB;
        fork.moveTo(source.x, source.y);
        for (int step = 0; step <= STEPS; step++) {
            double dx = (a.x - source.x) / toA * step + (b.x - source.x) / toB * (STEPS - step);
            double dy = (a.y - source.y) / toA * step + (b.y - source.y) / toB * (STEPS - step);
            double norm = geometry.distance(0, 0, dx, dy);
            dx /= norm;
            dy /= norm;
            double stem =
                    Math.min(fullStem, Math.min(reach(source, dx, dy, a, mostToA), reach(source, dx, dy, b, mostToB)));
            trial.moveTo(source.x + stem * dx, source.y + stem * dy);
            stem = distance(source, trial);
            double wayToA = stem + distance(trial, a);
            double wayToB = stem + distance(trial, b);
            double length = wayToA + wayToB - stem;
            if (stem >= LEAST_SHARE * fullStem && length < least && wayToA <= mostToA && wayToB <= mostToB) {
                least = length;
                fork.moveTo(trial.x, trial.y);
            }
        }
    }

    /** How far a wire may run in a unit direction before it turns to a target: an ellipse, seen from its focus. */
    private double reach(Joint source, double dx, double dy, Joint target, double most) {
        double direct = distance(source, target);
        double slack = (most - direct) * SLACK_USED;
        // From the chord between the two directions, since a cosine loses small angles.
        double chord = geometry.distance(dx, dy, (target.x - source.x) / direct, (target.y - source.y) / direct);
        return slack > 0 ? slack * (slack + 2 * direct) / (2 * slack + direct * chord * chord) : 0;
    }

    private double distance(Joint a, Joint b) {
        return geometry.distance(a.x, a.y, b.x, b.y);
    }
}

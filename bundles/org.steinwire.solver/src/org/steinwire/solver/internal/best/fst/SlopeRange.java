package org.steinwire.solver.internal.best.fst;

/**
 * The directions that are left for a branch's ray, as slopes t against the middle direction. Every length in a branch
 * is linear in the direction, so each test is a linear or quadratic inequality in t. Tests move the range's ends
 * inwards; a gap in its middle is ignored, which is safe.
 */
final class SlopeRange {
    /** At this slope, 30 degrees off the middle, the Steiner point reaches a child's apex. */
    private static final double WIDEST = 1 / Branch.SQRT3;

    /** A narrower range holds only trees with an edge of next to no length, which smaller trees match. */
    private static final double NARROWEST = 1e-10;

    private double low;
    private double high;

    void reset() {
        low = -WIDEST;
        high = WIDEST;
    }

    double end(boolean upper) {
        return upper ? high : low;
    }

    boolean isEmpty() {
        return !(high - low > NARROWEST);
    }

    /** Keeps the slopes with {@code c + b t >= 0}. */
    void require(double c, double b) {
        boolean lowFails = c + b * low < 0;
        boolean highFails = c + b * high < 0;
        if (lowFails && highFails) {
            high = low;
        } else if (lowFails) {
            low = -c / b;
        } else if (highFails) {
            high = -c / b;
        }
    }

    /** Moves both ends out of the slopes with {@code c + b t + a t^2 > 0}. */
    void forbid(double c, double b, double a) {
        advance(false, escape(false, c, b, a));
        advance(true, escape(true, c, b, a));
    }

    /** How far an end must move inwards until {@code c + b t + a t^2 <= 0}; infinite if it never gets there. */
    double escape(boolean upper, double c, double b, double a) {
        double t = end(upper);
        double value = c + t * (b + t * a);
        if (!(value > 0)) {
            return 0;
        }
        double fall = upper ? b + 2 * a * t : -b - 2 * a * t;
        double divisor = fall + Math.sqrt(fall * fall - 4 * a * value);
        return divisor > 0 ? 2 * value / divisor : Double.POSITIVE_INFINITY;
    }

    /** Moves an end inwards, at most to the other end. */
    void advance(boolean upper, double distance) {
        if (upper) {
            high = Math.max(low, high - distance);
        } else {
            low = Math.min(high, low + distance);
        }
    }
}

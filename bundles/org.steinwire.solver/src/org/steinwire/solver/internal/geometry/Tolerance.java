package org.steinwire.solver.internal.geometry;

/** How lengths are compared. Tolerances are relative, so no result depends on the unit of length. */
public final class Tolerance {
    /** Lengths that differ by less than this share are the same length, apart from rounding. */
    public static final double ROUNDING = 1e-12;

    /** The share by which one or two operations may be off. */
    public static final double LAST_BITS = 1e-15;

    /** An iteration has converged, and a proof has closed, once this share of the length or less is left to gain. */
    public static final double CONVERGENCE = 1e-9;

    /**
     * A round of the thesis's loop that gains less than this share, the last digit of the thesis's tables, is the last.
     * A round's share hardly depends on the size of the net, so neither does the number of rounds.
     */
    public static final double ROUND_GAIN = 1e-5;

    private Tolerance() {}

    /** Whether {@code length} is below {@code other} by more than rounding explains. */
    public static boolean isShorter(double length, double other) {
        return length < other * (1 - ROUNDING);
    }

    /** Whether going from {@code before} to {@code after} gains enough to be worth another iteration. */
    public static boolean gains(double before, double after) {
        return after < before * (1 - CONVERGENCE);
    }
}

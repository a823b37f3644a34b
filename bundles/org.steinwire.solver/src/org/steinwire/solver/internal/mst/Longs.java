package org.steinwire.solver.internal.mst;

/**
 * Minimum and maximum of longs that are not negative, without a branch. On pin coordinates a branch is a coin toss,
 * and Java 17 compiles {@link Math#min(long, long)} to one.
 */
public final class Longs {
    private Longs() {}

    public static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & difference >> 63);
    }

    public static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & difference >> 63);
    }
}

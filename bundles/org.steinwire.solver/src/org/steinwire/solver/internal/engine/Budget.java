package org.steinwire.solver.internal.engine;

import java.util.function.Predicate;

/** An allowance of work. It is counted, never timed, so that results repeat on any machine. */
public final class Budget {
    /** For work that is bounded by the size of its input. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Work between two polls for cancellation: a few milliseconds at most. */
    private static final long POLL_INTERVAL = 1 << 18;

    private final long limit;
    private final Cancellation cancellation;
    private long spent;
    private long nextPoll = POLL_INTERVAL;

    public Budget(long limit, Cancellation cancellation) {
        this.limit = limit;
        this.cancellation = cancellation;
    }

    /** Counts work, and now and then gives the caller the chance to cancel. */
    public void spend(long work) {
        spent += work;
        if (spent >= nextPoll) {
            nextPoll = spent + POLL_INTERVAL;
            cancellation.check();
        }
    }

    public boolean isSpent() {
        return spent > limit;
    }

    /** The work that may still be done. */
    public long left() {
        return Math.max(0, limit - spent);
    }

    /** Lets a task do some of this work, and counts what it did. */
    public boolean lend(long work, Predicate<Budget> task) {
        Budget part = new Budget(work, cancellation);
        boolean result = task.test(part);
        spend(part.spent);
        return result;
    }
}

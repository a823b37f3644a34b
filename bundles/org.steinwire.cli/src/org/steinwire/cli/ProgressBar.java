package org.steinwire.cli;

import java.util.function.LongSupplier;
import org.steinwire.layout.Progress;

/** A bar on the terminal, which appears once a run has taken a moment and is wiped when it ends. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long PAUSE_NANOSECONDS = 200_000_000;

    private final Console console;
    private final LongSupplier clock;
    private long nextPaint;
    private int painted;

    /** The clock counts nanoseconds. */
    ProgressBar(Console console, LongSupplier clock) {
        this.console = console;
        this.clock = clock;
        nextPaint = clock.getAsLong() + PAUSE_NANOSECONDS;
    }

    @Override
    public synchronized void report(double fraction) {
        long now = clock.getAsLong();
        if (now - nextPaint >= 0) {
            nextPaint = now + PAUSE_NANOSECONDS;
            if (painted > 0 || console.isTerminal().getAsBoolean()) {
                int full = (int) (WIDTH * Math.min(1, fraction));
                String bar = "[" + "#".repeat(full) + ".".repeat(WIDTH - full) + "] " + (int) (100 * fraction) + " %";
                console.err().print("\r" + bar);
                painted = bar.length();
            }
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void close() {
        if (painted > 0) {
            console.err().print("\r" + " ".repeat(painted) + "\r");
        }
    }
}

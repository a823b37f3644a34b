package org.steinwire.analysis.internal.work;

import org.steinwire.layout.Progress;

/** A part of a longer job: its own progress from 0 to 1 is the whole's from {@code from} to {@code to}. */
public record Stage(Progress whole, double from, double to) implements Progress {
    @Override
    public void report(double fraction) {
        whole.report(from + fraction * (to - from));
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}

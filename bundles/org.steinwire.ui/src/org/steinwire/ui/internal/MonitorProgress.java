package org.steinwire.ui.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.steinwire.layout.Progress;

/** Lets the libraries report to, and be cancelled by, an Eclipse progress monitor. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 1000;

    private final IProgressMonitor monitor;
    private final BooleanSupplier superseded;
    private int reported;

    /** The work is cancelled when the monitor is, or when {@code superseded} says so. */
    public MonitorProgress(IProgressMonitor monitor, BooleanSupplier superseded) {
        this.monitor = monitor;
        this.superseded = superseded;
        monitor.beginTask("", TICKS);
    }

    @Override
    public synchronized void report(double fraction) {
        int ticks = (int) (fraction * TICKS);
        if (ticks > reported) {
            monitor.worked(ticks - reported);
            reported = ticks;
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled() || superseded.getAsBoolean();
    }
}

package org.steinwire.cli;

import java.util.Optional;

/**
 * The command's side of the start scripts. Java exits with 1 when it cannot start, so a script waits for it, takes that
 * status for a failure, and expects another for an exceeded budget.
 */
final class StartScript {
    private static final boolean IS_PRESENT = Boolean.getBoolean("steinwire.scripted");
    private static final int OVER_BUDGET = 10;
    private static final long PAUSE_MILLISECONDS = 100;

    private StartScript() {}

    /** The status to exit with, so that the caller sees this one. */
    static int encode(int status) {
        return IS_PRESENT && status == Status.OVER_BUDGET ? OVER_BUDGET : status;
    }

    /** Ends this process if the script is killed outright, and so cannot pass the signal on. */
    static void follow() {
        if (IS_PRESENT) {
            Thread watcher = new Thread(StartScript::exitAfterScript, "Steinwire script watcher");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static void exitAfterScript() {
        Optional<Long> script = parent();
        try {
            // A failed look-up, as when file handles run out, gives no parent and proves nothing.
            while (script.isEmpty() || parent().or(() -> script).equals(script)) {
                Thread.sleep(PAUSE_MILLISECONDS);
            }
            System.exit(Status.BAD_INPUT);
        } catch (InterruptedException | OutOfMemoryError e) {
            // The main thread reports a full heap, and then ends the process itself.
        }
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}

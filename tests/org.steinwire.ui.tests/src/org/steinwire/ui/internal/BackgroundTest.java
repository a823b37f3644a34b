package org.steinwire.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.steinwire.layout.Progress;
import org.steinwire.ui.internal.harness.Ui;

class BackgroundTest {
    private final Background background = Background.visible("A test's work");
    private final List<String> delivered = new ArrayList<>();
    private final Semaphore begun = new Semaphore(0);

    @Test
    void aReplacedRequestIsCancelledAndNeverDelivered() {
        background.onCancel(() -> delivered.add("cancelled by the user"));
        background.replace(this::untilCancelled, delivered::add);
        begun.acquireUninterruptibly();
        background.replace(progress -> "second", delivered::add);
        Ui.settle();

        assertEquals(List.of("second"), delivered);
    }

    @Test
    void ofTheRequestsThatFollowOnlyTheLatestRuns() {
        Semaphore released = new Semaphore(0);
        background.follow(
                progress -> {
                    begun.release();
                    released.acquireUninterruptibly();
                    return "first";
                },
                delivered::add);
        begun.acquireUninterruptibly();
        background.follow(progress -> "second", delivered::add);
        background.follow(progress -> "third", delivered::add);
        released.release();
        Ui.settle();

        assertEquals(List.of("first", "third"), delivered);
    }

    @Test
    void cancellingTheJobIsReportedAndTheNextRequestStillRuns() {
        background.onCancel(() -> delivered.add("cancelled by the user"));
        background.follow(this::untilCancelled, delivered::add);
        begun.acquireUninterruptibly();
        background.follow(progress -> "next", delivered::add);
        Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> "A test's work".equals(job.getName()))
                .findFirst()
                .orElseThrow()
                .cancel();
        Ui.settle();

        assertEquals(List.of("cancelled by the user", "next"), delivered);
    }

    private String untilCancelled(Progress progress) {
        begun.release();
        while (!progress.isCancelled()) {
            Thread.yield();
        }
        throw new CancellationException();
    }
}

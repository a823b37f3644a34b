package org.steinwire.analysis.internal.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.steinwire.layout.Progress;

class WorkersTest {
    @Test
    void givesEveryTaskOutOnce() {
        AtomicLong sum = new AtomicLong();

        new Workers(4).forEach(1000, Progress.NONE, cancelled -> sum::addAndGet);

        assertEquals(499_500, sum.get());
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        OutOfMemoryError failure = new OutOfMemoryError("in a task");
        Workers.Job job = cancelled -> task -> {
            if (task == 500) {
                throw failure;
            }
        };

        assertSame(failure, assertThrows(Error.class, () -> new Workers(4).forEach(1000, Progress.NONE, job)));
    }
}

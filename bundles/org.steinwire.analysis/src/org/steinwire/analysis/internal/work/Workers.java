package org.steinwire.analysis.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;

/**
 * Runs numbered tasks on a few threads. The caller's thread is one of them, and the only one that reports progress.
 *
 * @param threads the most that work at once
 */
public record Workers(int threads) {
    /** A batch of nets ends once it has this many pins: enough to hide the hand-over, and few enough to share evenly. */
    private static final int BATCH_PINS = 1024;

    private static final int MOST_THREADS = 1024;

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Sets up one thread's part of a job. */
    public interface Job {
        /** Returns what this thread does with each of its items. Long items should poll {@code cancelled}. */
        IntConsumer start(BooleanSupplier cancelled);
    }

    /** Sets up one thread's part of a job on runs of nets. */
    public interface BatchJob {
        /** Returns what this thread does with each of its runs. Long ones should poll {@code cancelled}. */
        Batches start(BooleanSupplier cancelled);
    }

    /** Takes the nets of a list from {@code start} to before {@code end}. */
    public interface Batches {
        void accept(int start, int end);
    }

    /** Gives each of the nets to one thread. */
    public void forEachNet(Design design, int[] nets, Progress progress, Job job) {
        forEachBatch(design, nets, progress, cancelled -> {
            IntConsumer action = job.start(cancelled);
            return (start, end) -> {
                for (int i = start; i < end; i++) {
                    action.accept(nets[i]);
                }
            };
        });
    }

    /**
     * Cuts the list of nets into runs, the same for any number of threads, and gives each to one thread. Those with the
     * largest nets go first, so that no thread is left with one at the end.
     */
    public void forEachBatch(Design design, int[] nets, Progress progress, BatchJob job) {
        int[] starts = batchStarts(design, nets);
        int[] batches = NetLists.descending(
                NetLists.all(starts.length - 1), batch -> design.pinCount(nets[starts[batch + 1] - 1]) / BATCH_PINS);
        forEach(batches.length, progress, cancelled -> {
            Batches action = job.start(cancelled);
            return task -> action.accept(starts[batches[task]], starts[batches[task] + 1]);
        });
    }

    /** Gives each number below {@code tasks} to one thread. The first failure stops them all and is thrown here. */
    public void forEach(int tasks, Progress progress, Job job) {
        Run run = new Run(tasks, progress, job);
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(Math.min(threads, MOST_THREADS), tasks); i++) {
                Thread helper = new Thread(() -> run.work(Progress.NONE), "Steinwire worker " + i);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            run.work(progress);
        } finally {
            helpers.forEach(run::await);
        }
        run.throwFailure();
        progress.report(1);
    }

    /** Where each batch starts, then the end. A large net is always the last of its batch. */
    private static int[] batchStarts(Design design, int[] nets) {
        IntStream.Builder starts = IntStream.builder().add(0);
        int pins = 0;
        for (int i = 0; i < nets.length; i++) {
            pins += design.pinCount(nets[i]);
            if (pins >= BATCH_PINS || i == nets.length - 1) {
                starts.add(i + 1);
                pins = 0;
            }
        }
        return starts.build().toArray();
    }

    /** What the threads of one job share. */
    private static final class Run {
        private final int tasks;
        private final Progress progress;
        private final Job job;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        Run(int tasks, Progress progress, Job job) {
            this.tasks = tasks;
            this.progress = progress;
            this.job = job;
        }

        void work(Progress reporter) {
            try {
                IntConsumer action = job.start(this::isCancelled);
                for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                    if (isCancelled()) {
                        throw new CancellationException();
                    }
                    reporter.report((double) task / tasks);
                    action.accept(task);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }

        void await(Thread helper) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                failure.compareAndSet(null, new CancellationException());
            }
        }

        void throwFailure() {
            if (failure.get() instanceof Error error) {
                throw error;
            }
            if (failure.get() instanceof RuntimeException exception) {
                throw exception;
            }
        }

        private boolean isCancelled() {
            return failure.get() != null || progress.isCancelled();
        }
    }
}

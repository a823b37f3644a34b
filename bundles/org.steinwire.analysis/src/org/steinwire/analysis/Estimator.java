package org.steinwire.analysis;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.analysis.internal.work.NetPins;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;

/** Solves the nets of a design, in parallel. It is immutable, and its result does not depend on the threads used. */
public final class Estimator {
    /** Two sums of the same edges in another order differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    private final Solver solver;
    private final Metric metric;
    private final Workers workers;

    private Estimator(Solver solver, Metric metric, Workers workers) {
        this.solver = Objects.requireNonNull(solver, "solver");
        this.metric = Objects.requireNonNull(metric, "metric");
        this.workers = workers;
    }

    /** An estimator that uses every processor. */
    public static Estimator of(Solver solver, Metric metric) {
        return new Estimator(solver, metric, Workers.all());
    }

    /**
     * This estimator on at most so many threads, the caller's included.
     *
     * @throws IllegalArgumentException if {@code threads} is less than 1
     */
    public Estimator withThreads(int threads) {
        return new Estimator(solver, metric, new Workers(threads));
    }

    /** Estimates every net. */
    public Estimate estimate(Design design) {
        return estimate(design, Progress.NONE);
    }

    /**
     * Estimates every net, and can be cancelled.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Estimate estimate(Design design, Progress progress) {
        return estimate(design, net -> true, progress);
    }

    /**
     * Estimates the nets whose index is {@code wanted}. Progress is reported on the caller's thread, but any thread
     * may ask whether the work is cancelled.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Estimate estimate(Design design, IntPredicate wanted, Progress progress) {
        int[] nets = NetLists.matching(design.netCount(), wanted);
        Estimate.Lengths lengths = new Estimate.Lengths(design.netCount());
        workers.forEachNet(design, nets, progress, cancelled -> {
            NetMeter meter = solver.meter(metric, cancelled);
            NetPins pins = new NetPins(design);
            return net -> measure(net, pins, meter, lengths);
        });
        return new Estimate(design, solver, metric, nets, lengths);
    }

    private static void measure(int net, NetPins pins, NetMeter meter, Estimate.Lengths lengths) {
        int count = pins.load(net);
        double steiner = meter.steiner(pins.xs(), pins.ys(), count);
        lengths.optimal()[net] = meter.wasOptimal();
        double mst = count <= 2 ? steiner : meter.mst(pins.xs(), pins.ys(), count);
        lengths.hpwl()[net] = pins.halfPerimeter();
        lengths.mst()[net] = mst;
        lengths.steiner()[net] = Math.abs(mst - steiner) <= ROUNDING * mst ? mst : steiner;
    }
}

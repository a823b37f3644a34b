package org.steinwire.analysis;

import java.util.function.IntPredicate;
import org.steinwire.analysis.internal.work.Lengths;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.analysis.internal.work.TreeMethod;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/** Solves the nets of a design, in parallel. It is immutable, and its result does not depend on the threads used. */
public final class Estimator {
    private final TreeMethod method;
    private final Workers workers;

    private Estimator(TreeMethod method, Workers workers) {
        this.method = method;
        this.workers = workers;
    }

    /** An estimator that uses every processor. */
    public static Estimator of(Solver solver, Metric metric) {
        return new Estimator(new TreeMethod(solver, metric), Workers.all());
    }

    /**
     * This estimator on at most so many threads, the caller's included.
     *
     * @throws IllegalArgumentException if {@code threads} is less than 1
     */
    public Estimator withThreads(int threads) {
        return new Estimator(method, new Workers(threads));
    }

    /**
     * This estimator with trees in which no pin's path from its net's driver is over {@code stretch} times its direct
     * distance. They may be longer than the spanning trees.
     *
     * @throws IllegalArgumentException if {@code stretch} is less than 1, or NaN
     */
    public Estimator withMaxStretch(double stretch) {
        return new Estimator(method.withMaxStretch(stretch), workers);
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
        Estimate.Columns lengths = new Estimate.Columns(design.netCount());
        workers.forEachNet(design, nets, progress, cancelled -> {
            NetSolver solver = new NetSolver(design, method, cancelled);
            return net -> measure(solver.load(net), net, design.pinCount(net), lengths);
        });
        return new Estimate(design, method, nets, lengths);
    }

    private static void measure(NetSolver solver, int net, int pins, Estimate.Columns lengths) {
        double steiner = solver.steiner();
        lengths.optimal()[net] = solver.wasOptimal();
        double mst = pins <= 2 ? steiner : solver.mst();
        lengths.hpwl()[net] = solver.hpwl();
        lengths.mst()[net] = mst;
        lengths.steiner()[net] = Lengths.areSame(mst, steiner) ? mst : steiner;
    }
}

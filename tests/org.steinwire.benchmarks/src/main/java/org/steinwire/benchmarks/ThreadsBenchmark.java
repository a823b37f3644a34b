package org.steinwire.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Estimator;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/** A whole estimate on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class ThreadsBenchmark {
    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public Estimate estimate(DesignFile input) {
        return Estimator.of(Solver.FAST, Metric.RECTILINEAR)
                .withThreads(threads)
                .estimate(input.design);
    }
}

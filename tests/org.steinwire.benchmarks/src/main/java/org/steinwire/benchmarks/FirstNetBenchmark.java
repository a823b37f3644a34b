package org.steinwire.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/** The first net in a new JVM, which loads the fast solver's classes and its table.  */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 10,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class FirstNetBenchmark {
    @Benchmark
    public double loadAndMeasure() {
        double[] xs = {0, 1, 2, 3, 4};
        double[] ys = {2, 4, 1, 3, 0};
        return Solver.FAST.meter(Metric.RECTILINEAR, () -> false).steiner(xs, ys, xs.length);
    }
}

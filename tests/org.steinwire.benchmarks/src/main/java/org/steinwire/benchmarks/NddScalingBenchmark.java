package org.steinwire.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import org.steinwire.solver.SteinerTree;

/** How the time of the thesis's loop grows on random points. Ten times the points may take 20 times as long. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class NddScalingBenchmark {
    @Param({"10000", "100000"})
    public int points;

    @Param
    public Metric metric;

    private double[] xs;
    private double[] ys;

    @Setup
    public void scatterPoints() {
        Random random = new Random(1);
        xs = random.doubles(points).toArray();
        ys = random.doubles(points).toArray();
    }

    @Benchmark
    public SteinerTree solve() {
        return Solver.NDD.solve(metric, xs, ys);
    }
}

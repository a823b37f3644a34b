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
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;

/** How the fast solver's time grows on one net of random pins. Ten times the pins may take 15 times as long. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class HugeNetBenchmark {
    @Param({"100000", "1000000"})
    public int pins;

    @Param
    public Metric metric;

    private NetMeter meter;
    private double[] xs;
    private double[] ys;

    @Setup
    public void scatterPins() {
        Random random = new Random(1);
        xs = random.doubles(pins).toArray();
        ys = random.doubles(pins).toArray();
        meter = Solver.FAST.meter(metric, () -> false);
    }

    @Benchmark
    public double oneNet() {
        return meter.steiner(xs, ys, pins);
    }
}

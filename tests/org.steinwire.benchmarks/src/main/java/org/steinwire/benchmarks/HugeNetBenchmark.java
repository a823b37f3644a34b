package org.steinwire.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** How a solver's time grows on one net, of random pins or of a square grid. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class HugeNetBenchmark {
    @Param("FAST")
    public Solver solver;

    @Param("false")
    public boolean grid;

    @Param({"100000", "1000000"})
    public int pins;

    @Param
    public Metric metric;

    private NetMeter meter;
    private double[] xs;
    private double[] ys;

    @Setup
    public void placePins() {
        Random random = new Random(1);
        int side = (int) Math.ceil(Math.sqrt(pins));
        xs = IntStream.range(0, pins)
                .mapToDouble(pin -> grid ? pin % side : random.nextDouble())
                .toArray();
        ys = IntStream.range(0, pins)
                .mapToDouble(pin -> grid ? Math.floorDiv(pin, side) : random.nextDouble())
                .toArray();
        meter = solver.meter(metric, () -> false);
    }

    @Benchmark
    public double oneNet() {
        return meter.steiner(xs, ys, pins);
    }
}

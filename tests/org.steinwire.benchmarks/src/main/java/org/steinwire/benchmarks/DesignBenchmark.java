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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.steinwire.layout.Design;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;

/** The time that one thread takes to measure the Steiner tree of every net of a design. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class DesignBenchmark {
    @Param("FAST")
    public Solver solver;

    @Param("RECTILINEAR")
    public Metric metric;

    private NetMeter meter;
    private double[][] xs;
    private double[][] ys;

    @Setup
    public void copyNets(DesignFile input) {
        Design design = input.design;
        meter = solver.meter(metric, () -> false);
        xs = new double[design.netCount()][];
        ys = new double[design.netCount()][];
        for (int net = 0; net < design.netCount(); net++) {
            xs[net] = new double[design.pinCount(net)];
            ys[net] = new double[design.pinCount(net)];
            design.copyPins(net, xs[net], ys[net]);
        }
    }

    @Benchmark
    public double allNets() {
        double total = 0;
        for (int net = 0; net < xs.length; net++) {
            total += meter.steiner(xs[net], ys[net], xs[net].length);
        }
        return total;
    }
}

package org.steinwire.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.steinwire.layout.Design;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;

/**
 * The time to read a DEF design and the heap that it then holds, at one and ten million nets. Both should grow no more
 * than twelvefold. The larger design needs 2 GB in the temporary folder.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Xms8g", "-Xmx8g"})
public class ReaderBenchmark {
    @Param({"1000000", "10000000"})
    public int nets;

    private Path file;

    /** Measures what the design holds, outside the timed part. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        private static final double MEBIBYTE = 1 << 20;

        /** JMH adds up a counter's iterations, so each gives its share of the mean. */
        public double retainedMiB;

        private Design design;
        private long usedBefore;

        @Setup(Level.Iteration)
        public void start() {
            design = null;
            usedBefore = used();
        }

        @TearDown(Level.Iteration)
        public void measure(BenchmarkParams params) {
            retainedMiB = (used() - usedBefore)
                    / MEBIBYTE
                    / params.getMeasurement().getCount()
                    / Math.max(1, params.getForks());
        }

        private static long used() {
            System.gc();
            return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        }
    }

    @Setup
    public void writeDesign() throws IOException {
        file = GeneratedDesign.write(Files.createTempDirectory("steinwire-reader"), nets);
    }

    @TearDown
    public void deleteDesign() throws IOException {
        GeneratedDesign.delete(file);
    }

    @Benchmark
    public int read(Heap heap) throws LayoutException {
        heap.design = Layouts.read(file);
        return heap.design.pinCount();
    }
}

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
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.SetQuery;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Lists the four-node sets of a random spanning tree, on the encoding and on a matrix (the thesis's table 6.5). */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgs = {CommandJvm.COLLECTOR, CommandJvm.HEAP})
public class SetQueryBenchmark {
    @Param({"10", "100", "1000", "10000"})
    public int nodes;

    private NddTree tree;
    private AdjacencyMatrix matrix;

    /** Sums up sets in a way that no order of sets or of nodes changes. */
    private static final class Checksum implements SetQuery.Visitor {
        long sum;

        @Override
        public void visit(int a, int b, int c, int d) {
            long nodeSum = 1L + a + b + c + d;
            sum += nodeSum * nodeSum;
        }
    }

    @Setup
    public void spanRandomPoints() {
        Random random = new Random(1);
        TreeBuilder builder = new TreeBuilder();
        builder.reset(random.doubles(nodes).toArray(), random.doubles(nodes).toArray(), nodes);
        builder.span(Geometry.EUCLIDEAN.newSpanningTree());
        tree = NddTree.encode(builder);
        matrix = new AdjacencyMatrix(tree);
        if (encoding() != matrix()) {
            throw new IllegalStateException("The two queries list different sets");
        }
    }

    @Benchmark
    public long encoding() {
        Checksum checksum = new Checksum();
        SetQuery.forEach(tree, checksum);
        return checksum.sum;
    }

    @Benchmark
    public long matrix() {
        Checksum checksum = new Checksum();
        matrix.forEachSet(checksum);
        return checksum.sum;
    }
}

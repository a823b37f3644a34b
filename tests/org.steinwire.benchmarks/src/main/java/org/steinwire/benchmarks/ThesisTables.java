package org.steinwire.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.steinwire.layout.Design;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import org.steinwire.solver.SteinerTree;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what the thesis's tables of reduction, rounds, Steiner points and time give, for both of its solvers and in both metrics. */
@Command(
        name = "steinwire thesis",
        description = "Prints the thesis's tables as Markdown: means over each file's instances.")
public final class ThesisTables implements Callable<Integer> {
    private static final int[] SIZES = {10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 250, 500, 1000};
    private static final List<Solver> SOLVERS = List.of(Solver.NDD, Solver.BEASLEY);
    private static final int TIMED_PASSES = 3;

    @Parameters(
            paramLabel = "FOLDER",
            description = "Holds OR-Library's estein10.txt to estein1000.txt, or some of them.")
    private Path folder;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private record Instance(double[] xs, double[] ys) {}

    private record InstanceSet(int size, List<Instance> instances) {
        double mean(ToDoubleFunction<Instance> figure) {
            return instances.stream().mapToDouble(figure).average().orElse(Double.NaN);
        }
    }

    private record Column(String title, String format, Figure figure) {}

    @FunctionalInterface
    private interface Figure {
        double of(Solver solver, Metric metric, Instance instance);
    }

    private static final List<Column> COLUMNS = List.of(
            new Column("reduction %", "%.3f", ThesisTables::reduction),
            new Column("rounds", "%.1f", ThesisTables::rounds),
            new Column("points", "%.1f", ThesisTables::steinerPoints),
            new Column("ms", "%.2f", ThesisTables::milliseconds));

    public static void main(String[] args) {
        System.exit(new CommandLine(new ThesisTables()).execute(args));
    }

    @Override
    public Integer call() {
        List<InstanceSet> sets = new ArrayList<>();
        try {
            for (int size : SIZES) {
                Path file = folder.resolve("estein" + size + ".txt");
                if (Files.exists(file)) {
                    sets.add(new InstanceSet(size, instances(Layouts.read(file))));
                }
            }
        } catch (LayoutException e) {
            System.err.println(e.getMessage());
            return ExitCode.USAGE;
        }
        if (sets.isEmpty()) {
            System.err.println(folder + ": holds none of the files estein10.txt to estein1000.txt");
            return ExitCode.USAGE;
        }
        for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.RECTILINEAR)) {
            printTable(metric, sets);
        }
        return ExitCode.OK;
    }

    private static List<Instance> instances(Design design) {
        List<Instance> instances = new ArrayList<>();
        for (int net = 0; net < design.netCount(); net++) {
            Instance instance = new Instance(new double[design.pinCount(net)], new double[design.pinCount(net)]);
            design.copyPins(net, instance.xs(), instance.ys());
            instances.add(instance);
        }
        return instances;
    }

    private static void printTable(Metric metric, List<InstanceSet> sets) {
        // A first pass over the largest set lets the JVM compile the solver before anything is timed.
        sets.get(sets.size() - 1).mean(instance -> milliseconds(Solver.BEASLEY, metric, instance));
        StringBuilder header = new StringBuilder("| n |");
        for (Column column : COLUMNS) {
            SOLVERS.forEach(solver -> header.append(" " + column.title() + ", `" + lowerCase(solver) + "` |"));
        }
        System.out.println("## Metric: " + lowerCase(metric) + "\n\n" + header);
        System.out.println("|---:".repeat(1 + COLUMNS.size() * SOLVERS.size()) + "|");
        for (InstanceSet set : sets) {
            StringBuilder row = new StringBuilder("| " + set.size() + " |");
            for (Column column : COLUMNS) {
                for (Solver solver : SOLVERS) {
                    double mean = set.mean(instance -> column.figure().of(solver, metric, instance));
                    row.append(String.format(Locale.ROOT, " " + column.format() + " |", mean));
                }
            }
            System.out.println(row);
        }
        System.out.println();
    }

    private static double reduction(Solver solver, Metric metric, Instance instance) {
        double mst = SteinerTree.minimumSpanning(metric, instance.xs(), instance.ys())
                .length();
        return 100 * (1 - solver.solve(metric, instance.xs(), instance.ys()).length() / mst);
    }

    private static double rounds(Solver solver, Metric metric, Instance instance) {
        IntSummaryStatistics rounds = new IntSummaryStatistics();
        solver.trace(metric, instance.xs(), instance.ys(), step -> rounds.accept(step.round()));
        return rounds.getMax();
    }

    private static double steinerPoints(Solver solver, Metric metric, Instance instance) {
        return solver.solve(metric, instance.xs(), instance.ys()).steinerPointCount();
    }

    /** The quickest of a few solves. */
    private static double milliseconds(Solver solver, Metric metric, Instance instance) {
        long least = Long.MAX_VALUE;
        for (int pass = 0; pass < TIMED_PASSES; pass++) {
            long start = System.nanoTime();
            solver.solve(metric, instance.xs(), instance.ys());
            least = Math.min(least, System.nanoTime() - start);
        }
        return least / 1e6;
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

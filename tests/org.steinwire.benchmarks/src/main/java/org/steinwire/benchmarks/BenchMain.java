package org.steinwire.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.steinwire.layout.Design;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@link DesignBenchmark} on a file. JMH's log goes to standard error, and the result to standard output. */
@Command(
        name = "steinwire bench",
        description = "Times a solver on one thread. The last word printed is nanoseconds per net.")
public final class BenchMain implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A design, in any format that Steinwire reads.")
    private Path file;

    @Option(names = "--solver", paramLabel = "S", description = "fast (the default), best, ndd or beasley.")
    private Solver solver = Solver.FAST;

    @Option(names = "--metric", paramLabel = "M", description = "rectilinear (the default) or euclidean.")
    private Metric metric = Metric.RECTILINEAR;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new BenchMain())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() {
        try {
            Design design = Layouts.read(file);
            design.warnings().forEach(System.err::println);
            if (design.netCount() == 0) {
                System.err.println(file + ": there are no nets to time");
                return ExitCode.USAGE;
            }
            Result<?> pass = timeAllNets();
            System.out.printf(
                    Locale.ROOT, "%d nets, ns per net: %.1f%n", design.netCount(), pass.getScore() / design.netCount());
            return ExitCode.OK;
        } catch (LayoutException | RunnerException e) {
            System.err.println(e.getMessage());
            return ExitCode.USAGE;
        }
    }

    private Result<?> timeAllNets() throws RunnerException {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(DesignBenchmark.class.getName()))
                .param("file", file.toString())
                .param("solver", solver.name())
                .param("metric", metric.name())
                .shouldFailOnError(true)
                .build();
        return new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .runSingle()
                .getPrimaryResult();
    }
}

package org.steinwire.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.export.CsvExport;
import org.steinwire.analysis.internal.export.JsonExport;
import org.steinwire.analysis.internal.run.Comparison;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Compares two placements net by net, largest changes first.")
final class DiffCommand extends DesignCommand {
    @Parameters(index = "0", paramLabel = "BEFORE", description = "The earlier placement.")
    private Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The later one. Its settings and budgets hold.")
    private Path after;

    @Mixin
    private ListingFlags listing;

    @Option(
            names = "--max-growth",
            paramLabel = "PERCENT",
            converter = Converters.ToPercent.class,
            description = "Exit 1 if the total grows by more.")
    private Optional<Double> maxGrowth = Optional.empty();

    @Override
    Optional<Path> output() {
        return listing.output();
    }

    @Override
    Outcome work(Progress progress) throws LayoutException {
        listing.check(commandLine());
        Comparison comparison = Comparison.of(analyzer(maxGrowth), before, after, progress);
        Diff diff = listing.sort().map(comparison.diff()::sortedBy).orElse(comparison.diff());
        Comparison sorted = new Comparison(comparison.before(), comparison.after(), diff);
        int rows = listing.rows(diff.size());
        return new Outcome(
                comparison.inputs(),
                comparison.warnings(),
                comparison.offences(),
                switch (listing.format()) {
                    case TABLE -> out -> Tables.print(Tables.comparison(sorted, rows), out);
                    case JSON -> out -> JsonExport.comparison(sorted, rows, listing.detail(), out);
                    case CSV ->
                        listing.isSummary()
                                ? out -> CsvExport.totals(
                                        List.of(
                                                diff.before().totals(),
                                                diff.after().totals()),
                                        out)
                                : out -> CsvExport.diff(diff, rows, out);
                });
    }
}

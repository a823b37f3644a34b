package org.steinwire.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.export.CsvExport;
import org.steinwire.analysis.internal.export.JsonExport;
import org.steinwire.analysis.internal.nets.NetColumn;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.analysis.internal.text.Messages;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Gives the HPWL, MST and Steiner length of each net, and the totals.")
final class EstimateCommand extends DesignCommand {
    @Parameters(paramLabel = "FILE", description = "A placed design.")
    private Path file;

    @Mixin
    private ListingFlags listing;

    @Override
    Optional<Path> output() {
        return listing.output();
    }

    @Override
    Outcome work(Progress progress) throws LayoutException {
        listing.check(commandLine());
        Analysis analysis = analyze(file, progress);
        Estimate estimate = analysis.estimate();
        NetColumn order = listing.sort().orElse(NetColumn.STEINER);
        if (order.needsRouting() && !analysis.design().isRouted()) {
            throw new LayoutException(
                    Messages.at(file, 0, "no net is routed, so there is no '" + Keys.of(order) + "' to sort by"));
        }
        int[] nets = listed(estimate, order);
        return new Outcome(
                analysis,
                switch (listing.format()) {
                    case TABLE -> out -> Tables.print(Tables.estimate(analysis, nets, order), out);
                    case JSON -> out -> JsonExport.analysis(analysis, nets, listing.detail(), out);
                    case CSV ->
                        listing.isSummary()
                                ? out -> CsvExport.totals(List.of(estimate.totals()), out)
                                : out -> CsvExport.nets(estimate, nets, out);
                });
    }

    private int[] listed(Estimate estimate, NetColumn order) {
        int rows = listing.rows(estimate.netCount());
        boolean ordered = rows > 0 && (listing.sort().isPresent() || listing.isShortened());
        return NetLists.first(
                ordered ? order.sort(estimate, estimate.nets(), order != NetColumn.NAME) : estimate.nets(), rows);
    }
}

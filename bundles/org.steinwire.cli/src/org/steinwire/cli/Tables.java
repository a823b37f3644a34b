package org.steinwire.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.diff.Comparison;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.draw.Figures;
import org.steinwire.analysis.internal.nets.Captions;
import org.steinwire.analysis.internal.nets.Detours;
import org.steinwire.analysis.internal.nets.NetColumn;
import org.steinwire.analysis.internal.settings.Analysis;
import org.steinwire.analysis.internal.text.Escapes;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.layout.Diagnostic;

/** Results as people read them in a terminal. */
final class Tables {
    private static final int DETOUR_ROWS = 10;

    private final List<String> lines = new ArrayList<>();

    private Tables() {}

    static void print(List<String> lines, OutputStream out) throws IOException {
        out.write(lines.stream()
                .map(Escapes::printable)
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8));
    }

    static List<String> estimate(Analysis analysis, int[] nets, NetColumn order) {
        Estimate estimate = analysis.estimate();
        Tables tables = new Tables();
        tables.lines.add(estimate.design().name() + ": " + Captions.size(estimate) + ", " + Captions.method(estimate));
        tables.totals(estimate);
        if (nets.length > 0) {
            String share = nets.length == estimate.netCount()
                    ? "Nets"
                    : nets.length + " of " + Figures.count(estimate.netCount(), "net");
            tables.nets(share + ", by " + Keys.of(order), estimate, nets, NetColumn.of(estimate.design()));
            int[] detours =
                    order.needsRouting() ? new int[0] : Detours.worst(estimate, Math.min(DETOUR_ROWS, nets.length));
            if (detours.length > 0) {
                tables.nets("Worst detours, by extra length", estimate, detours, Detours.COLUMNS);
            }
        }
        return tables.finish(analysis.warnings());
    }

    static List<String> comparison(Comparison comparison, int rows) {
        Diff diff = comparison.diff();
        Tables tables = new Tables();
        tables.lines.add(diff.before().design().file() + " -> "
                + diff.after().design().file() + ": " + Captions.method(diff.after()));
        tables.changedTotals(diff);
        tables.lines.add("");
        tables.lines.add(Figures.count(diff.addedRows().length, "net") + " added, "
                + Figures.count(diff.removedRows().length) + " removed");
        if (rows > 0) {
            TextTable table = new TextTable().add("Net", "Before", "After", "Change", "");
            for (int row = 0; row < rows; row++) {
                table.add(
                        diff.name(row),
                        length(diff.beforeLength(row)),
                        length(diff.afterLength(row)),
                        signed(diff.change(row)),
                        note(diff, row));
            }
            tables.section(
                    Figures.count(rows) + " of " + Figures.count(diff.size(), "net") + ", Steiner length", table);
        }
        return tables.finish(comparison.warnings());
    }

    private void totals(Estimate estimate) {
        Totals totals = estimate.totals();
        TextTable table = new TextTable()
                .add("HPWL", length(totals.hpwl()))
                .add("MST", length(totals.mst()))
                .add("Steiner", length(totals.steiner()));
        totals.routed().ifPresent(routed -> table.add("Routed", length(routed)));
        table.add("Saving over MST", String.format(Locale.ROOT, "%.2f %%", totals.reductionPercent()));
        table.add("Nets proven optimal", Figures.count(totals.optimalNets()));
        section("Totals, in " + estimate.design().unit(), table);
        if (totals.routed().isPresent()) {
            TextTable errors = new TextTable().add("", "Total", "Per net");
            Detours.accuracy(estimate)
                    .forEach(error -> errors.add(
                            error.estimator().title(),
                            percent(error.totalPercent()),
                            Figures.percent(error.perNetPercent())));
            section("Error against the " + Figures.count(Detours.routedNets(estimate).length, "routed net"), errors);
        }
    }

    private void changedTotals(Diff diff) {
        Totals before = diff.before().totals();
        Totals after = diff.after().totals();
        TextTable table = new TextTable().add("", "Before", "After", "Change", "");
        table.add("Nets", Figures.count(before.nets()), Figures.count(after.nets()));
        table.add("Pins", Figures.count(before.pins()), Figures.count(after.pins()));
        table.add(change("HPWL", before.hpwl(), after.hpwl()));
        table.add(change("MST", before.mst(), after.mst()));
        table.add(change("Steiner", before.steiner(), after.steiner()));
        if (before.routed().isPresent() && after.routed().isPresent()) {
            table.add(change(
                    "Routed", before.routed().getAsDouble(), after.routed().getAsDouble()));
        }
        section("Totals, in " + diff.after().design().unit(), table);
    }

    private void nets(String title, Estimate estimate, int[] nets, List<NetColumn> columns) {
        TextTable table =
                new TextTable().add(columns.stream().map(NetColumn::title).toList());
        for (int net : nets) {
            table.add(columns.stream().map(column -> column.text(estimate, net)).toList());
        }
        section(title, table);
    }

    private void section(String title, TextTable table) {
        lines.add("");
        lines.add(title);
        lines.addAll(table.lines());
    }

    /** The warnings themselves have gone to standard error, where a long table scrolls them out of sight. */
    private List<String> finish(List<Diagnostic> warnings) {
        if (!warnings.isEmpty()) {
            lines.add("");
            lines.add("WARNING: these figures come with " + Figures.count(warnings.size(), "warning")
                    + ", on standard error.");
        }
        return lines;
    }

    private static List<String> change(String title, double before, double after) {
        return List.of(
                title,
                length(before),
                length(after),
                signed(after - before),
                percent(Diff.growthPercent(before, after)));
    }

    private static String note(Diff diff, int row) {
        if (diff.beforeNet(row) == Diff.ABSENT) {
            return "added";
        }
        return diff.afterNet(row) == Diff.ABSENT
                ? "removed"
                : percent(Diff.growthPercent(diff.beforeLength(row), diff.afterLength(row)));
    }

    private static String length(double length) {
        return Double.isNaN(length) ? "" : Figures.length(length);
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Figures.length(change);
    }

    private static String percent(double change) {
        return Double.isFinite(change) ? String.format(Locale.ROOT, "%+.2f %%", change) : "";
    }
}

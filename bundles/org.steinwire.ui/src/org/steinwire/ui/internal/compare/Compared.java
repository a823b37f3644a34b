package org.steinwire.ui.internal.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.diff.DiffText;
import org.steinwire.analysis.internal.run.Comparison;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.ui.internal.part.Texts;

/** A comparison with its words worked out, which takes some passes over the nets. */
record Compared(Comparison comparison, List<List<String>> totals, String turnover, String notes) {
    private static final int MOST_NOTES = 3;

    static Compared of(Comparison comparison) {
        List<String> lines = Stream.concat(
                        comparison.warnings().stream().map(warning -> "Warning: " + Texts.describe(warning)),
                        comparison.offences().stream().map(offence -> "Over budget: " + Texts.describe(offence)))
                .toList();
        String more = lines.size() > MOST_NOTES ? "\nand " + Figures.count(lines.size() - MOST_NOTES) + " more" : "";
        Diff diff = comparison.diff();
        List<List<String>> totals = DiffText.totals(diff, comparison.after().furtherColumns());
        return new Compared(
                comparison,
                // The first row counts the nets, and the turnover says more.
                totals.subList(1, totals.size()),
                DiffText.turnover(diff),
                lines.stream().limit(MOST_NOTES).collect(Collectors.joining("\n")) + more);
    }
}

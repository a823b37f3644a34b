package org.steinwire.analysis.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.text.Digits;
import org.steinwire.analysis.internal.text.Escapes;

/** Nets as rows for a spreadsheet or a script, at full precision. A missing figure is an empty cell. */
public final class CsvExport {
    private static final List<String> COLUMNS =
            List.of("net", "pins", "hpwl", "mst", "steiner", "reduction_percent", "optimal", "routed");
    private static final List<String> TOTALS_COLUMNS =
            List.of("nets", "pins", "hpwl", "mst", "steiner", "reduction_percent", "routed");
    private static final List<String> DIFF_COLUMNS = List.of("net", "before", "after", "change");

    private CsvExport() {}

    public static void nets(Estimate estimate, int[] nets, OutputStream out) throws IOException {
        write(out, ',', COLUMNS, nets.length, row -> cells(estimate, nets[row]));
    }

    /** The same rows separated by tabs, for the clipboard. */
    public static String tabSeparated(Estimate estimate, int[] nets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(out, '\t', COLUMNS, nets.length, row -> cells(estimate, nets[row]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** One row for each of the totals. */
    public static void totals(List<Totals> totals, OutputStream out) throws IOException {
        write(out, ',', TOTALS_COLUMNS, totals.size(), row -> cells(totals.get(row)));
    }

    /** The first {@code rows} rows of a diff. */
    public static void diff(Diff diff, int rows, OutputStream out) throws IOException {
        write(
                out,
                ',',
                DIFF_COLUMNS,
                rows,
                row -> List.of(
                        Escapes.spreadsheet(diff.name(row)),
                        cell(diff.beforeLength(row)),
                        cell(diff.afterLength(row)),
                        cell(diff.change(row))));
    }

    private static void write(
            OutputStream out, char separator, List<String> header, int rows, IntFunction<List<String>> cells)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(text);
        try {
            csv.writeRecord(header);
            for (int row = 0; row < rows; row++) {
                csv.writeRecord(cells.apply(row));
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static List<String> cells(Estimate estimate, int net) {
        return List.of(
                Escapes.spreadsheet(estimate.design().netName(net)),
                cell(estimate.design().pinCount(net)),
                cell(estimate.hpwl(net)),
                cell(estimate.mst(net)),
                cell(estimate.steiner(net)),
                cell(estimate.reductionPercent(net)),
                Boolean.toString(estimate.isOptimal(net)),
                cell(estimate.routed(net)));
    }

    private static List<String> cells(Totals totals) {
        return DoubleStream.of(
                        totals.nets(),
                        totals.pins(),
                        totals.hpwl(),
                        totals.mst(),
                        totals.steiner(),
                        totals.reductionPercent(),
                        totals.routed().orElse(Double.NaN))
                .mapToObj(CsvExport::cell)
                .toList();
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Digits.exact(value);
    }
}

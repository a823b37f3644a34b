package org.steinwire.layout.internal.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/**
 * One row of a table, reused for the next. FastCSV splits the text, which it gets with one char for each byte, so that
 * names pass through undecoded and a field needs no object.
 */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
    private static final int MOST_CHARS = (int) Limit.TOKEN_BYTES.most();

    private final char separator;
    private final Slice field = new Slice();
    private byte[] bytes = new byte[256];
    /** Field i lies from starts[i] to starts[i + 1]. */
    private int[] starts = new int[16];

    private byte[] joined = {};
    private int size;
    private int swallowedSeparators;
    private int linesAbove;

    Row(char separator) {
        this.separator = separator;
    }

    /** The rows of the text, which starts below {@code linesAbove} lines. Each step gives this same object. */
    CsvReader<Row> rowsOf(Reader text, int linesAbove) {
        this.linesAbove = linesAbove;
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator > ' ')
                .maxBufferSize(4 * MOST_CHARS)
                .build(this, text);
    }

    int line() {
        return (int) Math.min(linesAbove + getStartingLineNumber(), Integer.MAX_VALUE);
    }

    /** The number of fields up to the last that is not blank. */
    int width() {
        int width = size;
        while (width > 0 && starts[width] == starts[width - 1]) {
            width--;
        }
        return width;
    }

    /** A field without the blanks around it; empty if there is no such column. It is valid until the next call. */
    Slice field(int column) {
        return column >= 0 && column < size
                ? field.view(bytes, starts[column], starts[column + 1])
                : field.view(bytes, 0, 0);
    }

    /** Whether quotes enclose further lines with enough separators to be rows of a table this wide. */
    boolean swallowsRows(int columns) {
        return swallowedSeparators >= columns - 1;
    }

    /** Two fields with a character between them. It is valid until the next call. */
    Slice joined(int first, char between, int second) {
        int split = field(first).length();
        int length = split + 1 + field(second).length();
        if (joined.length < length + Slice.PADDING) {
            joined = new byte[2 * length + Slice.PADDING];
        }
        field(first).copyTo(joined, 0);
        joined[split] = (byte) between;
        field(second).copyTo(joined, split + 1);
        return field.view(joined, 0, length);
    }

    List<String> texts() {
        return IntStream.range(0, width())
                .mapToObj(column -> field(column).toString())
                .toList();
    }

    @Override
    protected void handleBegin(long line) {
        size = 0;
        swallowedSeparators = 0;
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean isQuoted) {
        if (isQuoted) {
            countSwallowed(text, offset, offset + length);
        }
        int from = offset;
        int to = offset + length;
        while (from < to && text[from] <= ' ') {
            from++;
        }
        while (from < to && text[to - 1] <= ' ') {
            to--;
        }
        if (separator == ' ' && from == to && !isQuoted) {
            return; // A run of spaces is one separator.
        }
        boolean isBraced = separator == ' ' && to - from > 1 && text[from] == '{' && text[to - 1] == '}';
        int brace = isBraced ? 1 : 0; // Tcl quotes a list's element so, as in {data[3]}.
        append(text, from + brace, to - brace);
    }

    @Override
    protected Row buildRecord() {
        return this;
    }

    private void countSwallowed(char[] text, int from, int to) {
        boolean isPastLineEnd = false;
        for (int i = from; i < to; i++) {
            isPastLineEnd |= text[i] == '\n' || text[i] == '\r';
            if (isPastLineEnd && text[i] == separator) {
                swallowedSeparators++;
            }
        }
    }

    private void append(char[] text, int from, int to) {
        Limit.TOKEN_BYTES.check(to - from);
        Limit.COLUMNS.check(size + 1);
        int end = starts[size];
        if (end + to - from + Slice.PADDING > bytes.length) {
            Limit.RECORD_BYTES.check(end + to - from);
            bytes = Arrays.copyOf(bytes, 2 * (end + to - from) + Slice.PADDING);
        }
        for (int i = from; i < to; i++) {
            bytes[end++] = (byte) text[i];
        }
        if (++size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size] = end;
    }
}

package org.steinwire.layout.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.TextFile;

/** Goes through a table's rows, below its header. */
final class Rows {
    private Rows() {}

    /** Hands over each row that is not blank. */
    static void forEach(TextFile text, Header header, Row row, Consumer<Row> action) {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(text, StandardCharsets.ISO_8859_1))) {
            // A title is no CSV: a stray quote in it must not swallow the table.
            for (int line = 0; line < header.line(); line++) {
                reader.readLine();
            }
            try (CsvReader<Row> rows = row.rowsOf(reader, header.line())) {
                for (Row next : rows) {
                    if (next.width() > 0) {
                        action.accept(next);
                    }
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(text.path(), row.line(), e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(text.path(), row.line(), e.getCause());
        } catch (CsvParseException e) {
            throw unwrap(e, text.path(), row.line());
        }
    }

    /** FastCSV wraps whatever is thrown beneath it, our own errors and cancellation included. */
    private static RuntimeException unwrap(CsvParseException failure, Path file, int line) {
        Throwable cause = failure.getCause();
        if (cause instanceof OutOfMemoryError error) {
            throw error;
        }
        if (cause instanceof RuntimeException ours && !(cause instanceof CsvParseException)) {
            return ours;
        }
        String message = String.format(
                Locale.ROOT,
                "text follows a closing quote, or a field is over the limit of %,d bytes; check the quotes",
                Limit.TOKEN_BYTES.most());
        return new InputException(Cause.SYNTAX, file, line, message);
    }
}

package org.steinwire.layout.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Head;

/**
 * Where a table starts, what separates its fields, and what its columns are called.
 *
 * @param line the header's own line, below which the rows start; 0 for bare "x y" rows with no header
 */
record Header(char separator, int line, List<Heading> headings) {
    static final int NO_COLUMN = -1;

    /** Spaces come last, since titles and the fields of other tables have them too. */
    private static final String SEPARATORS = "\t;,| ";

    private static final int MOST_LINES = 100;
    private static final Pattern SPACE_BEFORE_UNIT = Pattern.compile("(?<! ) ++(?=[(\\[])");
    private static final Pattern BARE_POINT =
            Pattern.compile("[-+]?[.\\d][-+.\\deE]*+ *([\t;, ]) *+[-+]?[.\\d][-+.\\deE]*+\n");

    static Optional<Header> find(Head head) {
        List<String> lines = head.text().lines().limit(MOST_LINES).toList();
        for (char separator : SEPARATORS.toCharArray()) {
            Optional<Header> header = find(lines, separator);
            if (header.isPresent()) {
                return header;
            }
        }
        Matcher point = BARE_POINT.matcher(head.content());
        return point.lookingAt()
                ? Optional.of(new Header(point.group(1).charAt(0), 0, List.of(Heading.of("x"), Heading.of("y"))))
                : Optional.empty();
    }

    /** The first column with the role's most telling heading, or {@link #NO_COLUMN}. */
    int column(Heading.Role role) {
        List<String> keys = keys();
        return role.keys().stream()
                .filter(keys::contains)
                .findFirst()
                .map(keys::indexOf)
                .orElse(NO_COLUMN);
    }

    List<String> keys() {
        return headings.stream().map(Heading::key).toList();
    }

    /**
     * A title or comment may speak of x and y too, so the header is the last such line above the first row of numbers.
     * Prose has spaces everywhere, so with those a row must follow for the line to count at all.
     */
    private static Optional<Header> find(List<String> lines, char separator) {
        Header found = null;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (found != null && found.isRow(split(line, separator))) {
                return Optional.of(found);
            }
            if (line.indexOf(separator) >= 0 && (line.indexOf('x') >= 0 || line.indexOf('X') >= 0)) {
                Header header = parse(line, separator, index + 1);
                if (header.column(Heading.Role.X) != NO_COLUMN && header.column(Heading.Role.Y) != NO_COLUMN) {
                    found = header;
                }
            }
        }
        return separator == ' ' ? Optional.empty() : Optional.ofNullable(found);
    }

    private boolean isRow(List<String> fields) {
        int x = column(Heading.Role.X);
        return x < fields.size() && fields.get(x).chars().anyMatch(Character::isDigit);
    }

    private static Header parse(String line, char separator, int number) {
        String text = line.startsWith("#") ? line.substring(1) : line;
        if (separator == ' ') {
            text = SPACE_BEFORE_UNIT.matcher(text).replaceAll("");
        }
        return new Header(
                separator,
                number,
                split(text, separator).stream().map(Heading::of).toList());
    }

    /** A line's fields, or none if it is no row. */
    private static List<String> split(String line, char separator) {
        try (CsvReader<Row> rows = new Row(separator).rowsOf(new StringReader(line), 0)) {
            return rows.stream().findFirst().map(Row::texts).orElse(List.of());
        } catch (IOException | CsvParseException e) {
            return List.of();
        }
    }
}

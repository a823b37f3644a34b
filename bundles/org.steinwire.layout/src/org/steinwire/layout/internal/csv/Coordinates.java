package org.steinwire.layout.internal.csv;

import java.util.EnumSet;
import java.util.Set;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.TextFile;

/**
 * Reads a table's x and y fields.
 *
 * <p>Only a value like "1,234" can mean two things. It is read by the mark that the table's other values use for
 * decimals, so the table is searched for those when the first such value comes.
 */
final class Coordinates {
    private static final Warning POINT_ASSUMED = new Warning(
            Cause.ASSUMPTION,
            "value",
            "whose point might group thousands",
            "It is taken as a decimal point; if that is wrong, save the table without digit grouping.");

    private final Reading reading;
    private final Header header;
    private DecimalMark usual = DecimalMark.POINT;
    private Set<DecimalMark> marksInUse;
    private boolean hasWholeNumbers;

    Coordinates(Reading reading, Header header) {
        this.reading = reading;
        this.header = header;
    }

    /** The field's value, or NaN if it is no number. */
    double value(Slice field, int line) {
        if (DecimalMark.isAmbiguous(field) && !Double.isNaN(usual.value(field))) {
            return settle(field, line).value(field);
        }
        double value = usual.value(field);
        if (Double.isNaN(value)) {
            usual = usual.other();
            value = usual.value(field);
        }
        return value;
    }

    private DecimalMark settle(Slice field, int line) {
        if (marksInUse == null) {
            marksInUse = findMarksInUse();
        }
        if (marksInUse.size() == 1) {
            return marksInUse.contains(DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (marksInUse.isEmpty() && field.indexOf('.') >= 0) {
            // Scripts print 1.234 and 5.000. The locales that group with points show 1.234 and 5, and avoid commas.
            if (hasWholeNumbers && header.separator() != ',' || header.separator() == ';') {
                reading.warnings().add(POINT_ASSUMED, reading.file(), line, field::toString);
            }
            return DecimalMark.POINT;
        }
        String message = field.quoted() + " is ambiguous: its mark may start decimals or group thousands, and the other"
                + " values do not settle which; save the table with decimal points and no digit grouping";
        throw new InputException(Cause.SYNTAX, reading.file(), line, message);
    }

    private Set<DecimalMark> findMarksInUse() {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        int x = header.column(Heading.Role.X);
        int y = header.column(Heading.Role.Y);
        try (TextFile text = reading.reopen()) {
            Rows.forEach(text, header, new Row(header.separator()), row -> {
                noteMark(row.field(x), marks);
                noteMark(row.field(y), marks);
            });
        }
        return marks;
    }

    private void noteMark(Slice field, Set<DecimalMark> marks) {
        boolean hasPoint = field.indexOf('.') >= 0;
        if (!hasPoint && field.indexOf(',') < 0) {
            hasWholeNumbers |= !Double.isNaN(field.toNumber());
        } else if (!DecimalMark.isAmbiguous(field)) {
            DecimalMark likely = hasPoint ? DecimalMark.POINT : DecimalMark.COMMA;
            if (!Double.isNaN(likely.value(field))) {
                marks.add(likely);
            } else if (!Double.isNaN(likely.other().value(field))) {
                marks.add(likely.other());
            }
        }
    }
}

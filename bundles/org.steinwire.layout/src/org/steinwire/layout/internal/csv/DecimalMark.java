package org.steinwire.layout.internal.csv;

import java.util.regex.Pattern;
import org.steinwire.layout.internal.text.Slice;

/** The character between a number's whole part and its fraction. The other one may group digits in threes. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern BLANKS = Pattern.compile("[ \u00a0\u202f\u2009'\u2019]");
    private static final Pattern BLANK_GROUPS =
            Pattern.compile("[-+]?\\d{1,3}(?:" + BLANKS + "\\d{3})++(?:[.,]\\d*+)?");

    private final char mark;
    private final char grouping;
    private final Pattern groups;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        groups = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[" + grouping + "]\\d{3})++(?:[" + mark + "]\\d*+)?");
    }

    /** The field's value as a spreadsheet that uses this mark would mean it, or NaN if it would not write it so. */
    double value(Slice field) {
        double plain = field.toNumber(mark);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text =
                field.toString().replace('\u2212', '-').replace('\u00a0', ' ').strip();
        if (BLANK_GROUPS.matcher(text).matches()) {
            text = BLANKS.matcher(text).replaceAll("");
        } else if (groups.matcher(text).matches()) {
            text = text.replace(String.valueOf(grouping), "");
        }
        return Slice.of(text).toNumber(mark);
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** Whether the field has the shape of "1,234" or "1.234", the only one that is a number with either mark. */
    static boolean isAmbiguous(Slice field) {
        int mark = field.length() - 4;
        if (mark < 1 || field.at(mark) != '.' && field.at(mark) != ',') {
            return false;
        }
        int first = mark;
        while (first > 0 && Character.isDigit(field.at(first - 1))) {
            first--;
        }
        boolean isSigned =
                first == 0 || field.at(first - 1) < 0 || field.at(first - 1) == '-' || field.at(first - 1) == '+';
        return isSigned && first < mark && mark - first <= 3 && field.at(first) != '0';
    }
}

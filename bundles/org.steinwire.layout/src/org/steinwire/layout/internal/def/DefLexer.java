package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.model.Orientation;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** DEF's own small syntax, over the lexer that it shares with LEF: units, points, placements and options. */
final class DefLexer {
    private final StatementLexer in;
    private double unitsPerMicron;
    private boolean ignoresCase;
    private double x;
    private double y;

    DefLexer(StatementLexer in) {
        this.in = in;
    }

    StatementLexer words() {
        return in;
    }

    /** Database units per micrometre; 0 until the UNITS statement is read. */
    double unitsPerMicron() {
        return unitsPerMicron;
    }

    /** Reads the UNITS statement from after its keyword. */
    void readUnits() {
        in.expect("DISTANCE");
        in.expect("MICRONS");
        double units = in.number("the database units per micron");
        if (units < 1) {
            throw in.unexpected("1 or more database units per micron");
        }
        if (unitsPerMicron != 0 && units != unitsPerMicron) {
            throw in.error(Cause.DUPLICATE, "this UNITS statement contradicts an earlier one; remove one of them");
        }
        unitsPerMicron = units;
        in.expect(';');
    }

    /** Reads the NAMESCASESENSITIVE statement of DEF 5.5 and earlier from after its keyword. */
    void readCaseRule() {
        ignoresCase = in.word().is("OFF");
        in.expect(';');
    }

    /** Reads the name of a component or a top-level pin, in upper case if the file says that case does not count. */
    Slice objectName() {
        return inFileCase(in.name());
    }

    Slice inFileCase(Slice name) {
        if (ignoresCase) {
            name.makeUpperCase();
        }
        return name;
    }

    /** Reads "( x y )" into {@link #x()} and {@link #y()}. */
    void point() {
        in.expect('(');
        x = in.number("an x coordinate");
        y = in.number("a y coordinate");
        in.expect(')');
    }

    /** Reads a point in which "*" repeats the last one's coordinate, and which may end in an extension. */
    void nextPoint() {
        in.expect('(');
        x = in.accept('*') ? x : in.number("an x coordinate");
        y = in.accept('*') ? y : in.number("a y coordinate");
        if (!in.accept(')')) {
            in.number("')' or the wire's extension");
            in.expect(')');
        }
    }

    /** Forgets the last point, so that a "*" in the next one gives NaN. */
    void forgetPoint() {
        x = Double.NaN;
        y = Double.NaN;
    }

    /** The last point's x, in database units. */
    double x() {
        return x;
    }

    double y() {
        return y;
    }

    static boolean isPlacement(Slice keyword) {
        return keyword.is("PLACED") || keyword.is("FIXED") || keyword.is("COVER") || keyword.is("SOFTFIXED");
    }

    /** Reads the point and orientation that follow a placement keyword. */
    Orientation placement() {
        point();
        in.word();
        return Orientation.ofToken(in);
    }

    /** Reads the keyword of the record's next "+" option; false after the semicolon that ends the record. */
    boolean nextOption() {
        if (in.accept(';')) {
            return false;
        }
        if (!in.accept('+')) {
            in.word();
            throw in.unexpected("'+' or ';'");
        }
        in.word();
        return true;
    }

    /** Whether the next token starts another option or ends the record. */
    boolean atOptionEnd() {
        int next = in.peek();
        return next == ';' || next == '+';
    }

    void skipOption() {
        while (!atOptionEnd()) {
            skipWord();
        }
    }

    /** Skips one word of a record. A lone "-" starts the next record, which must not be swallowed. */
    Slice skipWord() {
        Slice word = in.word();
        if (word.is("-")) {
            throw in.error("a ';' is missing before this '-'");
        }
        return word;
    }
}

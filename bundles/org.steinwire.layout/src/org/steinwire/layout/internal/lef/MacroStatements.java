package org.steinwire.layout.internal.lef;

import java.util.List;
import org.steinwire.layout.internal.text.StatementLexer;

/** The syntax that all levels of a MACRO share. */
final class MacroStatements {
    /** Met inside another statement, one of these shows that a semicolon is missing and that a figure would be lost. */
    private static final List<String> OPENERS =
            List.of("SIZE", "ORIGIN", "PIN", "PORT", "RECT", "POLYGON", "PATH", "END");

    private MacroStatements() {}

    /** Reads "x y", with or without parentheses. */
    static Point point(StatementLexer in) {
        boolean isBracketed = in.accept('(');
        Point point = new Point(in.number("an x coordinate"), in.number("a y coordinate"));
        if (isBracketed) {
            in.expect(')');
        }
        return point;
    }

    /** Skips the statement whose first word was just read. */
    static void skip(StatementLexer in) {
        if (in.token().is("PROPERTY")) {
            in.skipStatement();
        } else if (!in.token().is(";") && !in.accept(';')) {
            in.word(); // The first argument may be a name, spelled like any keyword.
            while (!in.accept(';')) {
                if (in.word().isAny(OPENERS)) {
                    throw in.error("a ';' is missing before " + in.token().quoted());
                }
            }
        }
    }
}

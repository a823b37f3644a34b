package org.steinwire.layout.internal.bookshelf;

import java.util.Locale;
import org.steinwire.layout.internal.text.LineLexer;

/** The "UCLA kind version" line that opens a Bookshelf part. */
final class PartHeader {
    private PartHeader() {}

    /** Moves to the first line after the header, if there is one, and refuses a header of another kind. */
    static boolean skip(LineLexer in, String kind) {
        if (!in.nextLine()) {
            return false;
        }
        if (!in.token().is("UCLA")) {
            return true;
        }
        if (!in.nextField() || !in.token().is(kind.toUpperCase(Locale.ROOT))) {
            throw in.unexpected("the header 'UCLA " + kind + " 1.0'");
        }
        return in.nextLine();
    }
}

package org.steinwire.layout.internal.bookshelf;

import java.util.List;
import java.util.Locale;
import org.steinwire.layout.internal.text.LineLexer;

/** The "UCLA kind version" line that opens a Bookshelf part. Floorplanners name other universities. */
final class PartHeader {
    private static final List<String> ORIGINS = List.of("UCLA", "UCSC", "UMICH");

    private PartHeader() {}

    /** Moves to the first line after the header, if there is one, and refuses a header of another kind. */
    static boolean skip(LineLexer in, String kind) {
        if (!in.nextLine()) {
            return false;
        }
        if (!in.token().isAny(ORIGINS)) {
            return true;
        }
        // Floorplanners head both their sizes and their placements "blocks".
        if (!in.nextField()
                || !in.token().is(kind.toUpperCase(Locale.ROOT)) && !in.token().is("BLOCKS")) {
            throw in.unexpected("the header 'UCLA " + kind + " 1.0'");
        }
        return in.nextLine();
    }
}

package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.text.LineLexer;

/** Reads the .scl file, for the die alone: the box around its rows. */
final class SiteRows {
    private final Extent die;
    private double bottom;
    private double height;
    private double siteSpacing = 1;
    private double left;

    private SiteRows(Extent die) {
        this.die = die;
    }

    static void readDie(Reading reading, Path file) {
        SiteRows rows = new SiteRows(reading.netlist().die());
        try (LineLexer in = reading.openLines(file)) {
            for (boolean more = PartHeader.skip(in, "scl"); more; more = in.nextLine()) {
                do {
                    rows.readField(in);
                } while (in.nextName());
            }
        }
    }

    private void readField(LineLexer in) {
        if (in.isKey("COORDINATE")) {
            bottom = in.number("the row's y");
        } else if (in.isKey("HEIGHT")) {
            height = in.number("the row's height");
        } else if (in.isKey("SITESPACING")) {
            siteSpacing = in.number("the spacing of sites");
        } else if (in.isKey("SUBROWORIGIN")) {
            left = in.number("the row's x");
        } else if (in.isKey("NUMSITES")) {
            die.add(left, bottom);
            die.add(left + siteSpacing * in.count("the number of sites"), bottom + height);
        }
    }
}

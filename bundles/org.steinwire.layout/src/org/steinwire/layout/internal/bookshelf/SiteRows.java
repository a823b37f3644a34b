package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.Floorplan;
import org.steinwire.layout.internal.tech.CellRow;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.text.LineLexer;

/** Reads the .scl file: the rows, and the die as the box around them. */
final class SiteRows {
    private final Extent die;
    private final List<CellRow> rows = new ArrayList<>();
    private double bottom;
    private double height;
    private double siteSpacing = 1;
    private double left;

    private SiteRows(Extent die) {
        this.die = die;
    }

    static void read(Reading reading, Path file) {
        SiteRows reader = new SiteRows(reading.netlist().die());
        try (LineLexer in = reading.openLines(file)) {
            for (boolean more = PartHeader.skip(in, "scl"); more; more = in.nextLine()) {
                do {
                    reader.readField(in);
                } while (in.nextName());
            }
        }
        reading.netlist().setFloorplan(Floorplan.ofRows(reader.rows));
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
            long sites = in.count("the number of sites");
            die.add(left, bottom);
            die.add(left + siteSpacing * sites, bottom + height);
            rows.add(new CellRow("", left, bottom, Orientation.N, sites, 1, siteSpacing, height, siteSpacing, height));
        }
    }
}

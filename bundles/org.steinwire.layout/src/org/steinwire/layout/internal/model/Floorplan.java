package org.steinwire.layout.internal.model;

import java.util.List;
import org.steinwire.layout.internal.tech.CellRow;
import org.steinwire.layout.internal.tech.Rects;
import org.steinwire.layout.internal.tech.RoutingLayer;
import org.steinwire.layout.internal.tech.TrackSet;

/**
 * What a design says of the chip beneath its cells and nets.
 *
 * @param databaseUnits how many of the file's units make one of the design's
 * @param busBitChars the opening and the closing one
 */
public record Floorplan(
        List<RoutingLayer> layers,
        List<TrackSet> tracks,
        List<CellRow> rows,
        Rects blockages,
        Rects powerGrid,
        double databaseUnits,
        char divider,
        String busBitChars) {
    /** That of a format which has at most rows. */
    public static Floorplan ofRows(List<CellRow> rows) {
        return new Floorplan(List.of(), List.of(), List.copyOf(rows), Rects.NONE, Rects.NONE, 1, '/', "[]");
    }
}

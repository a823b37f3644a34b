package org.steinwire.layout.internal.def;

import java.util.ArrayList;
import java.util.List;
import org.steinwire.layout.internal.lef.LefPoint;
import org.steinwire.layout.internal.lef.Outline;
import org.steinwire.layout.internal.lef.Technology;
import org.steinwire.layout.internal.lef.ViaDefinition;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.Floorplan;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.tech.CellRow;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.RectVisitor;
import org.steinwire.layout.internal.tech.Rects;
import org.steinwire.layout.internal.tech.RoutingLayer;
import org.steinwire.layout.internal.tech.TrackSet;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads what lies beneath the cells and nets: the die, rows, tracks, vias and blockages, and the rules for names. */
final class FloorplanParser {
    private final DefLexer def;
    private final StatementLexer in;
    private final Technology technology;
    private final Outline outline = new Outline();
    private final Rects.Builder blockages = new Rects.Builder();
    private final Rects.Builder powerGrid = new Rects.Builder();
    /** These three are in database units, as UNITS may come after them. */
    private final Extent die = new Extent();

    private final List<CellRow> rows = new ArrayList<>();
    private final List<TrackSet> tracks = new ArrayList<>();
    private String divider = "/";
    private String busBitChars = "[]";

    FloorplanParser(DefLexer def, Technology technology) {
        this.def = def;
        this.in = def.words();
        this.technology = technology;
    }

    /** Takes the supplies' metal. */
    RectVisitor powerGrid() {
        return powerGrid;
    }

    void readDivider() {
        divider = readCharacters(divider);
    }

    void readBusBitChars() {
        busBitChars = readCharacters(busBitChars);
    }

    void readDie() {
        def.point();
        die.add(def.x(), def.y());
        while (!in.accept(';')) {
            def.nextPoint();
            die.add(def.x(), def.y());
        }
    }

    void readRow() {
        in.name();
        String site = in.name().toString().intern();
        double x = in.number("the row's x");
        double y = in.number("the row's y");
        Orientation orientation = def.optionalOrientation();
        Outline.Repeat sites = in.accept("DO") ? Outline.Repeat.read(in, 1) : Outline.Repeat.ONCE;
        LefPoint size = technology.site(site).orElse(new LefPoint(Double.NaN, Double.NaN));
        rows.add(new CellRow(
                site,
                x,
                y,
                orientation,
                sites.columns(),
                sites.rows(),
                sites.stepX(),
                sites.stepY(),
                size.x(),
                size.y()));
        in.skipStatement();
    }

    void readTracks() {
        boolean isHorizontal = in.accept("Y");
        if (!isHorizontal) {
            in.expect("X");
        }
        double start = in.number("the first track");
        in.expect("DO");
        long count = in.count("the number of tracks");
        in.expect("STEP");
        double step = in.number("the tracks' step");
        while (in.peek() != ';' && !in.accept("LAYER")) { // MASK
            in.word();
        }
        while (!in.accept(';')) {
            int layer = technology.layer(in.name());
            if (layer >= 0) {
                tracks.add(new TrackSet(layer, isHorizontal, start, count, step));
            }
        }
    }

    /** Reads a record of the VIAS section from after its "-". */
    void readVia() {
        Slice name = in.name().copy();
        ViaDefinition via = new ViaDefinition();
        while (def.nextOption()) {
            if (in.token().is("RECT") || in.token().is("POLYGON")) {
                Extent extent = via.on(in.name().toString());
                def.skipToPoint();
                def.outline(outline);
                extent.add(outline.extent());
            } else if (in.token().is("VIARULE") || in.token().is("PATTERNNAME")) {
                in.name();
            } else {
                via.readParameter(in, def.unitsPerMicron());
                def.skipOption();
            }
        }
        technology.defineVia(name, via);
    }

    /** Reads a record of the BLOCKAGES section from after its "-". Those of placement, slots and fill close no track. */
    void readBlockage() {
        boolean blocksWires = in.word().is("LAYER");
        int layer = blocksWires ? technology.layer(in.name()) : RoutingLayer.UNKNOWN;
        while (!in.accept(';')) {
            Slice word = def.skipWord();
            if (word.is("COMPONENT")) {
                in.name();
            } else if (word.is("SLOTS") || word.is("FILLS")) {
                blocksWires = false;
            } else if (blocksWires && (word.is("RECT") || word.is("POLYGON"))) {
                def.outline(outline);
                outline.fill(layer, Technology.metalOnly(blockages));
            }
        }
    }

    void finish(Netlist netlist) {
        double units = def.unitsPerMicron();
        if (!die.isEmpty()) {
            netlist.die().add(die.minX() / units, die.minY() / units);
            netlist.die().add(die.maxX() / units, die.maxY() / units);
        }
        netlist.setFloorplan(new Floorplan(
                technology.layers(),
                tracks.stream().map(set -> inMicrons(set, units)).toList(),
                rows.stream().map(row -> inMicrons(row, units)).toList(),
                blockages.build(),
                powerGrid.build(),
                units,
                divider.charAt(0),
                busBitChars));
    }

    /** Reads as many characters as the usual ones, in quotes or not. Anything else leaves the usual ones. */
    private String readCharacters(String usual) {
        String given = in.peek() == ';' ? "" : in.name().toString().replace("\"", "");
        in.skipStatement();
        return given.length() == usual.length() ? given : usual;
    }

    private static TrackSet inMicrons(TrackSet set, double units) {
        return new TrackSet(set.layer(), set.isHorizontal(), set.start() / units, set.count(), set.step() / units);
    }

    /** Sites with no STEP abut. */
    private static CellRow inMicrons(CellRow row, double units) {
        return new CellRow(
                row.site(),
                row.x() / units,
                row.y() / units,
                row.orientation(),
                row.columns(),
                row.rows(),
                row.stepX() == 0 && row.siteWidth() > 0 ? row.siteWidth() : row.stepX() / units,
                row.stepY() == 0 && row.siteHeight() > 0 ? row.siteHeight() : row.stepY() / units,
                row.siteWidth(),
                row.siteHeight());
    }
}

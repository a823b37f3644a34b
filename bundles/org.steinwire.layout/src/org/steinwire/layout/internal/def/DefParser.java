package org.steinwire.layout.internal.def;

import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads a DEF file's statements in order, and hands each record of the three sections that matter to its reader. */
final class DefParser {
    private static final Warning UNKNOWN_STATEMENT =
            new Warning(Cause.ASSUMPTION, "statement", "not known in DEF 5.8", "Each was skipped up to its ';'.");
    private static final Warning TRAILING_TEXT = new Warning(
            Cause.ASSUMPTION,
            "word",
            "after END DESIGN",
            "The rest of the file was ignored; give each design its own file.");
    private static final List<String> SKIPPED_STATEMENTS = List.of(
            "ROW",
            "TRACKS",
            "GCELLGRID",
            "VERSION",
            "DIVIDERCHAR",
            "BUSBITCHARS",
            "TECHNOLOGY",
            "COMPONENTMASKSHIFT",
            "ARRAY",
            "FLOORPLAN",
            "SITE",
            "CANPLACE",
            "CANNOTOCCUPY");
    private static final List<String> SKIPPED_SECTIONS = List.of(
            "PROPERTYDEFINITIONS",
            "VIAS",
            "STYLES",
            "NONDEFAULTRULES",
            "REGIONS",
            "PINPROPERTIES",
            "BLOCKAGES",
            "SLOTS",
            "FILLS",
            "SPECIALNETS",
            "SCANCHAINS",
            "GROUPS",
            "DEFAULTCAP",
            "IOTIMINGS",
            "CONSTRAINTS",
            "ASSERTIONS",
            "FLOORPLANCONSTRAINTS",
            "TIMINGDISABLES",
            "PARTITIONS");

    private final DefLexer def;
    private final StatementLexer in;
    private final Reading reading;
    private final Components components;
    private final Ports ports;
    private final Connections connections;
    private final ComponentParser componentParser;
    private final NetParser netParser;
    private final Extent dieInUnits = new Extent();
    private boolean hasNets;

    DefParser(DefLexer def, Reading reading, Library library) {
        this.def = def;
        this.in = def.words();
        this.reading = reading;
        Masters masters = new Masters(library, reading.netlist().nets().labels());
        NameTable unplaced = new NameTable();
        componentParser = new ComponentParser(def, masters, unplaced);
        components = new Components(reading, masters, unplaced);
        ports = new Ports(def, reading);
        connections = new Connections(def, reading, masters, components, ports);
        netParser = new NetParser(def);
    }

    void read() {
        while (!in.accept("END")) {
            if (in.peek() == StatementLexer.END_OF_FILE) {
                throw in.error("the file ends without END DESIGN; it is cut short, so write or copy it again");
            }
            readStatement(in.word());
            in.enter("a statement");
        }
        in.expect("DESIGN");
        in.accept(';');
        if (in.peek() != StatementLexer.END_OF_FILE) {
            reading.warnings().add(TRAILING_TEXT, in, in.word()::toString);
        }
        finish();
    }

    private void readStatement(Slice keyword) {
        if (keyword.is("COMPONENTS")) {
            readSection("COMPONENTS", this::readComponents);
        } else if (keyword.is("PINS")) {
            readSection("PINS", ports::readRecords);
        } else if (keyword.is("NETS")) {
            readSection("NETS", this::readNets);
            hasNets = true;
        } else if (keyword.is("DESIGN")) {
            reading.netlist().setName(in.name().toString());
            in.expect(';');
        } else if (keyword.is("UNITS")) {
            def.readUnits();
        } else if (keyword.is("NAMESCASESENSITIVE")) {
            def.readCaseRule();
        } else if (keyword.is("DIEAREA")) {
            readDie();
        } else {
            skip(keyword);
        }
    }

    private void skip(Slice keyword) {
        if (keyword.isAny(SKIPPED_STATEMENTS)) {
            in.skipStatement();
        } else if (keyword.isAny(SKIPPED_SECTIONS)) {
            String section = keyword.toString().toUpperCase(Locale.ROOT);
            in.enter(section);
            in.skipSection(section);
        } else if (keyword.is("HISTORY")) {
            in.skipFreeText();
        } else if (keyword.is("BEGINEXT")) {
            in.skipExtension();
        } else if (keyword.is("-")) {
            throw in.error("this record is outside any section; check the keyword and count that should open one");
        } else if (!keyword.is(";")) {
            reading.warnings().add(UNKNOWN_STATEMENT, in, keyword::toString);
            in.skipStatement();
        }
    }

    private void readDie() {
        def.point();
        dieInUnits.add(def.x(), def.y());
        while (!in.accept(';')) {
            def.nextPoint();
            dieInUnits.add(def.x(), def.y());
        }
    }

    private long readComponents() {
        return new Pipeline<>(ComponentBatch::new, components::add).run(in, componentParser::readRecord);
    }

    private long readNets() {
        return new Pipeline<>(NetBatch::new, new NetBuilder(reading, connections)::add).run(in, netParser::readRecord);
    }

    private void readSection(String section, LongSupplier recordReader) {
        if (def.unitsPerMicron() == 0) {
            throw in.error("no UNITS statement comes before " + section + ", so lengths have no scale; add one above,"
                    + " such as 'UNITS DISTANCE MICRONS 1000 ;' with the design's own figure");
        }
        if (hasNets && !section.equals("NETS")) {
            throw in.error(section + " must come before NETS, which refers to it; move the section up");
        }
        in.enter(section);
        int line = in.line();
        long declared = in.count("the number of " + section);
        in.expect(';');
        long found = recordReader.getAsLong();
        if (!in.word().is("END") || !in.word().is(section)) {
            throw in.unexpected("'-' or END " + section);
        }
        reading.checkCount(in, line, section, declared, found);
    }

    private void finish() {
        Netlist netlist = reading.netlist();
        if (netlist.nets().count() == 0) {
            throw notADesign("the design has no signal nets; write the DEF again with its NETS section");
        }
        if (netlist.cells().count() == 0 && components.hasUnplaced()
                || netlist.nets().pinCount() == 0 && connections.hasAny()) {
            throw notADesign("nothing on the design's nets is placed; run placement, then write the DEF again with its"
                    + " COMPONENTS and PINS");
        }
        ports.warnOfUnlisted();
        netParser.warnOfLateSupplies(netlist.nets(), reading.warnings());
        double units = def.unitsPerMicron();
        netlist.setUnit("um");
        netlist.wires().setDatabaseUnits(units);
        if (!dieInUnits.isEmpty()) {
            netlist.die().add(dieInUnits.minX() / units, dieInUnits.minY() / units);
            netlist.die().add(dieInUnits.maxX() / units, dieInUnits.maxY() / units);
        }
    }

    private InputException notADesign(String message) {
        return new InputException(Cause.NOT_A_DESIGN, in.file(), 0, message);
    }
}

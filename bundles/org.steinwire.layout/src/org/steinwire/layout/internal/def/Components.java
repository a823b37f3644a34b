package org.steinwire.layout.internal.def;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.lef.Macro;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.DoubleColumn;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.model.NameBatch;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.Orientation;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the COMPONENTS section into the design's cells, and places their pins for the NETS section. */
final class Components implements Section {
    private static final Warning MISSING_LEF = new Warning(
            Cause.MISSING_LEF,
            "cell",
            "whose macro is in no LEF file",
            "Their pins are put at the placement point, so lengths are approximate. Put the LEF files beside the"
                    + " design, or name them with --lef or in steinwire.properties.");
    private static final Warning DISPUTED_MACRO = new Warning(
            Cause.DUPLICATE,
            "cell",
            "whose macro has differing LEF definitions",
            "The first definition is used; name only the LEF files that belong to this design.");
    private static final Warning SIZELESS_MACRO = new Warning(
            Cause.ASSUMPTION,
            "cell",
            "whose macro has no SIZE",
            "The size is taken as 0, which misplaces the pins of turned cells; add it to the LEF.");
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "component", "listed again in the same place", "Each counts once.");
    private static final Warning UNKNOWN_PIN = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "not in the LEF macro",
            "Each is put at its cell's centre; check that the LEF is the one the design was placed with.");

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Library library;
    private final Cells cells;
    private final Nets nets;
    private final NameTable masterNames = new NameTable();
    private final List<Master> masters = new ArrayList<>();
    /** For each cell, its master's number and then its orientation. */
    private final LongColumn kinds = new LongColumn();

    private final NameTable unplaced = new NameTable();
    /** Placed components wait here, so that their names can be entered together. */
    private final NameBatch waiting = new NameBatch();

    private final LongColumn waitingKinds = new LongColumn();
    private final DoubleColumn waitingPoints = new DoubleColumn();
    private final IntColumn waitingLines = new IntColumn();
    private List<IntColumn> cellsByMaster;

    Components(DefLexer def, Reading reading, Library library) {
        this.def = def;
        this.in = def.words();
        this.warnings = reading.warnings();
        this.library = library;
        this.cells = reading.netlist().cells();
        this.nets = reading.netlist().nets();
    }

    @Override
    public void readRecord() {
        waiting.add(def.objectName());
        int line = in.line();
        int master = readMaster();
        while (!def.atOptionEnd()) { // Before DEF 5.6, net names could follow.
            if (def.skipWord().is("(")) {
                throw in.error("a '+' is missing before this component's placement");
            }
        }
        Orientation orientation = null;
        while (def.nextOption()) {
            if (DefLexer.isPlacement(in.token())) {
                orientation = def.placement();
            } else {
                def.skipOption();
            }
        }
        if (orientation == null) {
            unplaced.intern(waiting.get(waitingKinds.size()));
            waiting.truncate(waitingKinds.size());
            return;
        }
        waitingKinds.add(IntColumn.pair(master, orientation.ordinal()));
        waitingPoints.add(def.x() / def.unitsPerMicron());
        waitingPoints.add(def.y() / def.unitsPerMicron());
        waitingLines.add(line);
        if (waiting.isFull()) {
            flush();
        }
    }

    @Override
    public void flush() {
        cells.names().prefetch(waiting);
        for (int i = 0; i < waiting.size(); i++) {
            place(
                    waiting.get(i),
                    waitingKinds.get(i),
                    waitingPoints.get(2 * i),
                    waitingPoints.get(2 * i + 1),
                    waitingLines.get(i));
        }
        waiting.truncate(0);
        waitingKinds.truncate(0);
        waitingPoints.clear();
        waitingLines.clear();
    }

    /** The placed cell of each name, or {@link NameTable#ABSENT}. */
    int[] findAll(NameBatch cellNames) {
        return cells.names().findAll(cellNames);
    }

    boolean isUnplaced(Slice cellName) {
        return unplaced.find(cellName) != NameTable.ABSENT;
    }

    boolean areAllUnplaced() {
        return cells.count() == 0 && unplaced.size() > 0;
    }

    /** Adds the cell's pin to the open net. */
    void connect(int cell, Slice pinName, int line) {
        long kind = kinds.get(cell);
        Master master = masters.get(IntColumn.high(kind));
        Orientation orientation = Orientation.of(IntColumn.low(kind));
        Master.Pin pin = master.pin(pinName, nets);
        if (!pin.isInMacro() && !master.isMissing()) {
            warnings.add(UNKNOWN_PIN, in.file(), line, () -> master.name() + "/" + pinName);
        }
        double width = master.macro().width();
        double height = master.macro().height();
        nets.addPin(
                cells.x(cell) + orientation.xInBox(pin.x(), pin.y(), width, height),
                cells.y(cell) + orientation.yInBox(pin.x(), pin.y(), width, height),
                cell,
                pin.label());
    }

    /** Adds this pin of every cell that has one, for "( * pin )", and says whether there was any. */
    boolean connectAll(Slice pinName, int line) {
        if (cellsByMaster == null) {
            cellsByMaster =
                    Stream.generate(IntColumn::new).limit(masters.size()).toList();
            for (int cell = 0; cell < kinds.size(); cell++) {
                cellsByMaster.get(IntColumn.high(kinds.get(cell))).add(cell);
            }
        }
        int before = nets.pinCount();
        String wanted = pinName.toString();
        for (int master = 0; master < masters.size(); master++) {
            if (masters.get(master).macro().pins().find(wanted).isPresent()) {
                IntColumn instances = cellsByMaster.get(master);
                for (int i = 0; i < instances.size(); i++) {
                    connect(instances.get(i), pinName, line);
                }
            }
        }
        return nets.pinCount() > before;
    }

    private int readMaster() {
        Slice masterName = in.name();
        int master = masterNames.find(masterName);
        if (master != NameTable.ABSENT) {
            return master;
        }
        int plus = masterName.indexOf('+');
        if (plus >= 0 && library.find(masterName.toString()).isEmpty()) { // As in "INV+PLACED".
            in.shorten(plus);
            if (plus == 0) {
                throw in.error("this component names no macro");
            }
        }
        master = masterNames.intern(masterName);
        if (master == masters.size()) {
            masters.add(new Master(masterName.toString(), library));
        }
        return master;
    }

    private void place(Slice name, long kind, double x, double y, int line) {
        Master master = masters.get(IntColumn.high(kind));
        Macro macro = master.macro();
        Orientation orientation = Orientation.of(IntColumn.low(kind));
        int cell = cells.add(
                name,
                x,
                y,
                orientation.width(macro.width(), macro.height()),
                orientation.height(macro.width(), macro.height()));
        if (cell == kinds.size()) {
            kinds.add(kind);
            warnOfMaster(master, line);
        } else if (kinds.get(cell) == kind && cells.x(cell) == x && cells.y(cell) == y) {
            warnings.add(REPEATED, in.file(), line, name::toString);
        } else {
            String message =
                    "the component " + name.quoted() + " is listed again with another macro or place; remove one";
            throw new InputException(Cause.DUPLICATE, in.file(), line, message);
        }
    }

    private void warnOfMaster(Master master, int line) {
        if (master.isMissing()) {
            warnings.add(MISSING_LEF, in.file(), line, master::name);
        } else if (master.isDisputed()) {
            warnings.add(DISPUTED_MACRO, in.file(), line, master::name);
        } else if (!master.macro().hasSize()) {
            warnings.add(SIZELESS_MACRO, in.file(), line, master::name);
        }
    }
}

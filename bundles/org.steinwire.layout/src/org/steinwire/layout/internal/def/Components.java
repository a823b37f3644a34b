package org.steinwire.layout.internal.def;

import java.util.List;
import java.util.stream.Stream;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameBatch;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Orientation;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the COMPONENTS section into the design's cells. Records wait in a batch, to have their names entered together. */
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

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Masters masters;
    private final Cells cells;
    private final IntColumn kinds = new IntColumn();
    private final NameTable unplaced = new NameTable();
    private final NameBatch batch = new NameBatch(NameBatch.FULL);
    private final int[] batchKinds = new int[NameBatch.FULL];
    private final int[] batchLines = new int[NameBatch.FULL];
    private final double[] batchXs = new double[NameBatch.FULL];
    private final double[] batchYs = new double[NameBatch.FULL];
    private List<IntColumn> cellsByMaster;

    Components(DefLexer def, Reading reading, Masters masters) {
        this.def = def;
        this.in = def.words();
        this.warnings = reading.warnings();
        this.masters = masters;
        this.cells = reading.netlist().cells();
    }

    @Override
    public boolean readRecord() {
        int index = batch.size();
        batch.add(def.objectName());
        batchLines[index] = in.line();
        int master = masters.read(in);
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
            unplaced.intern(batch.get(index));
            batch.truncate(index);
        } else {
            batchKinds[index] = Masters.kind(master, orientation);
            batchXs[index] = def.x() / def.unitsPerMicron();
            batchYs[index] = def.y() / def.unitsPerMicron();
        }
        return batch.isFull();
    }

    @Override
    public void flush() {
        int[] numbers = cells.names().internAll(batch);
        for (int i = 0; i < batch.size(); i++) {
            if (numbers[i] == kinds.size()) {
                place(i);
            } else {
                repeat(i, numbers[i]);
            }
        }
        batch.truncate(0);
    }

    int kind(int cell) {
        return kinds.get(cell);
    }

    boolean isUnplaced(Slice name) {
        return unplaced.find(name) != NameTable.ABSENT;
    }

    boolean hasUnplaced() {
        return unplaced.size() > 0;
    }

    /** The cells of one master. The first call sorts all cells, so it must come after the section. */
    IntColumn cellsOf(int master) {
        if (cellsByMaster == null) {
            cellsByMaster =
                    Stream.generate(IntColumn::new).limit(masters.count()).toList();
            for (int cell = 0; cell < kinds.size(); cell++) {
                cellsByMaster.get(Masters.masterOf(kinds.get(cell))).add(cell);
            }
        }
        return cellsByMaster.get(master);
    }

    private void place(int index) {
        Master master = masters.get(Masters.masterOf(batchKinds[index]));
        Orientation orientation = Masters.orientationOf(batchKinds[index]);
        double width = master.macro().width();
        double height = master.macro().height();
        cells.add(batchXs[index], batchYs[index], orientation.width(width, height), orientation.height(width, height));
        kinds.add(batchKinds[index]);
        if (master.isDisputed() || !master.macro().hasSize()) {
            Warning warning = master.isMissing() ? MISSING_LEF : master.isDisputed() ? DISPUTED_MACRO : SIZELESS_MACRO;
            warnings.add(warning, in.file(), batchLines[index], master::name);
        }
    }

    private void repeat(int index, int cell) {
        Slice name = batch.get(index);
        if (kinds.get(cell) != batchKinds[index]
                || cells.x(cell) != batchXs[index]
                || cells.y(cell) != batchYs[index]) {
            String message =
                    "the component " + name.quoted() + " is listed again with another macro or place; remove one";
            throw new InputException(Cause.DUPLICATE, in.file(), batchLines[index], message);
        }
        warnings.add(REPEATED, in.file(), batchLines[index], name::toString);
    }
}

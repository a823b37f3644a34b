package org.steinwire.layout.internal.def;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Slice;

/** Adds parsed components to the design as cells, and remembers what the NETS section needs of them. */
final class Components {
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

    private final Path file;
    private final Warnings warnings;
    private final Masters masters;
    private final Cells cells;
    private final NameTable unplaced;
    private List<IntColumn> cellsByMaster;

    Components(Reading reading, Masters masters, NameTable unplaced) {
        this.file = reading.file();
        this.unplaced = unplaced;
        this.warnings = reading.warnings();
        this.masters = masters;
        this.cells = reading.netlist().cells();
    }

    void add(ComponentBatch batch) {
        int[] numbers = cells.names().internAll(batch.names);
        for (int i = 0; i < batch.names.size(); i++) {
            if (numbers[i] == cells.added()) {
                place(batch, i);
            } else {
                repeat(batch, i, numbers[i]);
            }
        }
        batch.names.truncate(0);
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
            for (int cell = 0; cell < cells.added(); cell++) {
                cellsByMaster.get(Cells.macroOf(cells.kind(cell))).add(cell);
            }
        }
        return cellsByMaster.get(master);
    }

    private void place(ComponentBatch batch, int index) {
        Master master = batch.masters[index];
        Orientation orientation = Cells.orientationOf(batch.kinds[index]);
        double width = master.macro().width();
        double height = master.macro().height();
        if (batch.areFixed[index]) {
            cells.fix(cells.added());
        }
        cells.add(
                batch.xs[index],
                batch.ys[index],
                orientation.width(width, height),
                orientation.height(width, height),
                batch.kinds[index]);
        if (master.isDisputed() || !master.macro().hasSize()) {
            Warning warning = master.isMissing() ? MISSING_LEF : master.isDisputed() ? DISPUTED_MACRO : SIZELESS_MACRO;
            warnings.add(warning, file, batch.lines[index], master::name);
        }
    }

    private void repeat(ComponentBatch batch, int index, int cell) {
        Slice name = batch.names.get(index);
        if (cells.kind(cell) != batch.kinds[index]
                || cells.x(cell) != batch.xs[index]
                || cells.y(cell) != batch.ys[index]) {
            String message =
                    "the component " + name.quoted() + " is listed again with another macro or place; remove one";
            throw new InputException(Cause.DUPLICATE, file, batch.lines[index], message);
        }
        warnings.add(REPEATED, file, batch.lines[index], name::toString);
    }
}

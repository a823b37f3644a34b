package org.steinwire.layout.internal.def;

import java.nio.file.Path;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.PinOffsets;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Slice;

/**
 * Turns each "( component pin )" pair of a batch of nets into a pin or a warning.
 *
 * <p>Each step is a short loop over the whole batch, so that its cache misses overlap.
 */
final class Connections {
    private static final Warning UNPLACED = new Warning(
            Cause.UNPLACED,
            "pin",
            "on cells that are not placed",
            "Each is left out of its net, which makes it shorter; place the cells.");
    private static final Warning UNKNOWN_COMPONENT = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "on cells that are not in the COMPONENTS section",
            "Each is left out of its net, which makes it shorter.");
    private static final Warning UNKNOWN_PIN = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "not in the LEF macro",
            "Each is put at its cell's centre; check that the LEF is the one the design was placed with.");
    private static final Warning EMPTY_WILDCARD = new Warning(
            Cause.UNKNOWN_NAME, "( * pin ) connection", "that no placed cell's macro matches", "Each adds no pin.");

    private static final Warning PARTIAL_WILDCARD = new Warning(
            Cause.UNPLACED,
            "( * pin ) connection",
            "in a design with unplaced cells",
            "Those cells are left out; place them.");
    private static final Slice PORT_IN_LOWER_CASE = Slice.of("pin");

    private final DefLexer def;
    private final Path file;
    private final Warnings warnings;
    private final Cells cells;
    private final Nets nets;
    private final Masters masters;
    private final Components components;
    private final Ports ports;
    private NetBatch batch;
    private int size;
    private int[] batchCells;
    private int[] batchLabels;
    private int[] kinds = {};
    /** NaN where a connection is anything but a known pin of a placed cell. */
    private double[] xs;

    private double[] ys;
    private PinDirection[] directions;
    private boolean hasAny;

    Connections(DefLexer def, Reading reading, Masters masters, Components components, Ports ports) {
        this.def = def;
        this.file = reading.file();
        this.warnings = reading.warnings();
        this.cells = reading.netlist().cells();
        this.nets = reading.netlist().nets();
        this.masters = masters;
        this.components = components;
        this.ports = ports;
    }

    /** Whether any signal net has named a pin, placed or not. */
    boolean hasAny() {
        return hasAny;
    }

    /** Looks up the batch's components, ahead of {@link #locate}. Any thread may, as it changes only the batch. */
    void findCells(NetBatch parsed) {
        parsed.cells = cells.names().findAll(parsed.components);
    }

    /** Works out the batch's positions, ahead of {@link #connect}. */
    void locate(NetBatch next) {
        batch = next;
        size = batch.components.size();
        hasAny |= size > 0;
        batchCells = batch.cells;
        batchLabels = nets.labels().internAll(batch.pins);
        if (kinds.length < size) {
            kinds = new int[batchCells.length];
            xs = new double[kinds.length];
            ys = new double[kinds.length];
            directions = new PinDirection[kinds.length];
        }
        fetchCells();
        addOffsets();
        if (cells.find(PORT_IN_LOWER_CASE) != NameTable.ABSENT) {
            preferPorts();
        }
    }

    /** Adds a range of the batch's connections to the open net. */
    void connect(int from, int to) {
        for (int i = from; i < to; i++) {
            if (Double.isNaN(xs[i])) {
                connectOther(i);
            } else {
                nets.addPin(xs[i], ys[i], batchCells[i], batchLabels[i], directions[i]);
            }
        }
    }

    private void fetchCells() {
        for (int i = 0; i < size; i++) {
            int cell = batchCells[i];
            if (cell != NameTable.ABSENT) {
                kinds[i] = cells.kind(cell);
                xs[i] = cells.x(cell);
                ys[i] = cells.y(cell);
            }
        }
    }

    private void addOffsets() {
        for (int i = 0; i < size; i++) {
            PinOffsets.Offset offset =
                    batchCells[i] == NameTable.ABSENT ? null : masters.offset(kinds[i], batchLabels[i]);
            if (offset == null || offset.isUnknownPin()) {
                xs[i] = Double.NaN;
            } else {
                xs[i] += offset.x();
                ys[i] += offset.y();
                directions[i] = offset.direction();
            }
        }
    }

    /** A component may be called "pin". It is meant only where no top-level pin has the name that follows. */
    private void preferPorts() {
        for (int i = 0; i < size; i++) {
            if (batch.components.get(i).is("PIN") && ports.contains(batch.pins.get(i))) {
                batchCells[i] = NameTable.ABSENT;
                xs[i] = Double.NaN;
            }
        }
    }

    private void connectOther(int index) {
        Slice component = batch.components.get(index);
        Slice pin = batch.pins.get(index);
        int line = (int) batch.connectionLines.get(index);
        if (batchCells[index] != NameTable.ABSENT) {
            warnings.add(
                    UNKNOWN_PIN,
                    file,
                    line,
                    () -> masters.get(Cells.macroOf(kinds[index])).name() + "/" + pin);
            addPin(batchCells[index], batchLabels[index]);
        } else if (component.is("PIN")) {
            ports.connect(def.inFileCase(pin), batchLabels[index], line);
        } else if (component.is("*")) {
            connectAll(pin.toString(), batchLabels[index], line);
        } else {
            warnings.add(
                    components.isUnplaced(component) ? UNPLACED : UNKNOWN_COMPONENT, file, line, component::toString);
        }
    }

    /** Adds this pin of every cell that has one, for "( * pin )". */
    private void connectAll(String pin, int label, int line) {
        int before = nets.pinCount();
        for (int master = 0; master < masters.count(); master++) {
            if (masters.get(master).pins().find(pin).isPresent()) {
                IntColumn instances = components.cellsOf(master);
                for (int i = 0; i < instances.size(); i++) {
                    addPin(instances.get(i), label);
                }
            }
        }
        if (nets.pinCount() == before) {
            warnings.add(EMPTY_WILDCARD, file, line, () -> pin);
        } else if (components.hasUnplaced()) {
            warnings.add(PARTIAL_WILDCARD, file, line, () -> pin);
        }
    }

    private void addPin(int cell, int label) {
        PinOffsets.Offset offset = masters.offset(cells.kind(cell), label);
        nets.addPin(cells.x(cell) + offset.x(), cells.y(cell) + offset.y(), cell, label, offset.direction());
    }
}

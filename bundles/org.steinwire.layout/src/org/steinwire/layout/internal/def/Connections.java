package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.model.NameBatch;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the "( component pin )" pairs of a batch of nets, and turns each into a pin or a warning. */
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
    private static final Warning EMPTY_WILDCARD = new Warning(
            Cause.UNKNOWN_NAME, "( * pin ) connection", "that no placed cell's macro matches", "Each adds no pin.");

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Components components;
    private final Ports ports;
    private final NameBatch componentNames = new NameBatch();
    private final NameBatch pinNames = new NameBatch();
    private final LongColumn lines = new LongColumn();
    private int[] cells = {};
    private boolean hasAny;

    Connections(DefLexer def, Warnings warnings, Components components, Ports ports) {
        this.def = def;
        this.in = def.words();
        this.warnings = warnings;
        this.components = components;
        this.ports = ports;
    }

    /** Whether any signal net has named a pin, placed or not. */
    boolean hasAny() {
        return hasAny;
    }

    int size() {
        return lines.size();
    }

    boolean isFull() {
        return componentNames.isFull();
    }

    /** Reads one net's connections into the batch. */
    void read() {
        for (int count = 1; in.accept('('); count++) {
            Limit.PINS_PER_NET.check(count);
            Slice component = def.objectName();
            boolean isPort = component.is("PIN");
            componentNames.add(component);
            pinNames.add(isPort ? def.objectName() : in.name());
            lines.add(in.line());
            if (!in.accept(')')) {
                if (!in.accept('+')) {
                    in.expect(')');
                }
                in.expect("SYNTHESIZED");
                in.expect(')');
            }
        }
    }

    void truncate(int count) {
        componentNames.truncate(count);
        pinNames.truncate(count);
        lines.truncate(count);
    }

    /** Finds the batch's cells, ahead of {@link #connect}. */
    void lookUp() {
        hasAny |= size() > 0;
        cells = components.findAll(componentNames);
    }

    /** Adds one of the batch's connections to the open net. */
    void connect(int index) {
        Slice component = componentNames.get(index);
        Slice pin = pinNames.get(index);
        int line = (int) lines.get(index);
        // A component may be called "pin". Then the top-level pins decide which is meant.
        if (component.is("PIN") && (cells[index] == NameTable.ABSENT || ports.contains(pin))) {
            ports.connect(pin, line);
        } else if (cells[index] != NameTable.ABSENT) {
            components.connect(cells[index], pin, line);
        } else if (!component.is("*")) {
            Warning warning = components.isUnplaced(component) ? UNPLACED : UNKNOWN_COMPONENT;
            warnings.add(warning, in.file(), line, component::toString);
        } else if (!components.connectAll(pin, line)) {
            warnings.add(EMPTY_WILDCARD, in.file(), line, pin::toString);
        }
    }
}

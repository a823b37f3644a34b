package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.Wires;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the NETS section. Supply nets are dropped, and the parts of a net that is listed twice are joined. */
final class NetSection {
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
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "net", "listed again", "The parts of each are joined into one net.");
    private static final Warning LATE_SUPPLY = new Warning(
            Cause.DUPLICATE,
            "net",
            "listed first as a signal and again as a supply",
            "Only the first part counts; mark it USE POWER or USE GROUND to leave the net out.");

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Nets nets;
    private final Wires wires;
    private final Components components;
    private final Ports ports;
    private final Slice name = new Slice();
    private final Connections connections = new Connections();
    private final Wiring wiring;
    private final NameTable supplies = new NameTable();
    private boolean hasConnections;

    NetSection(DefLexer def, Reading reading, Components components, Ports ports) {
        this.def = def;
        this.in = def.words();
        this.warnings = reading.warnings();
        this.nets = reading.netlist().nets();
        this.wires = reading.netlist().wires();
        this.components = components;
        this.ports = ports;
        wiring = new Wiring(def);
    }

    /** Whether any signal net names a pin, placed or not. */
    boolean hasConnections() {
        return hasConnections;
    }

    /** Reads one net from after its "-". */
    void readRecord() {
        name.copy(in.name());
        int line = in.line();
        connections.clear();
        wiring.clear();
        readConnections();
        if (readOptions()) {
            supplies.intern(name);
            if (nets.names().find(name) != NameTable.ABSENT) {
                warnings.add(LATE_SUPPLY, in.file(), line, name::toString);
            }
        } else if (supplies.size() == 0 || supplies.find(name) == NameTable.ABSENT) {
            wiring.addTo(wires, open(line));
            for (int i = 0; i < connections.size(); i++) {
                connect(connections.component(i), connections.pin(i), connections.line(i));
            }
        }
    }

    private void readConnections() {
        while (in.accept('(')) {
            Slice component = def.objectName();
            boolean isPort = component.is("PIN");
            connections.addComponent(component);
            connections.addPin(isPort ? def.objectName() : in.name(), in.line());
            if (!in.accept(')')) {
                in.expect('+');
                in.expect("SYNTHESIZED");
                in.expect(')');
            }
        }
    }

    /** Reads the rest of the record, and says whether it is a supply net. */
    private boolean readOptions() {
        boolean isSupply = false;
        while (def.nextOption()) {
            Slice keyword = in.token();
            if (keyword.is("USE")) {
                Slice use = in.word();
                isSupply = use.is("POWER") || use.is("GROUND");
            } else if (Wiring.isStart(keyword)) {
                wiring.read();
            } else if (keyword.is("SUBNET")) {
                wiring.readSubnet();
            } else if (keyword.is("VPIN") || keyword.is("PROPERTY")) {
                def.skipOption();
            } else {
                skipPlainOption();
            }
        }
        return isSupply;
    }

    /** No other option holds a parenthesis, so one here is a connection or a wire that would be lost. */
    private void skipPlainOption() {
        while (!def.atOptionEnd()) {
            if (in.peek() == '(') {
                throw in.error(
                        "this '(' is neither among the net's connections, which come first, nor in ROUTED wiring");
            }
            if (in.peek() == '"' || in.peek() == '-') {
                def.skipWord();
            } else {
                in.name();
            }
        }
    }

    private int open(int line) {
        int count = nets.count();
        if (name.is("MUSTJOIN")) { // Not a name but a keyword: each such record is a net of its own.
            nets.openSeparate(name, line);
            return count;
        }
        int net = nets.open(name, line);
        if (net < count) {
            warnings.add(REPEATED, in.file(), line, name::toString);
        }
        return net;
    }

    private void connect(Slice component, Slice pin, int line) {
        hasConnections = true;
        int cell = components.find(component);
        if (cell != NameTable.ABSENT && !isPortKeyword(component, pin)) {
            components.connect(cell, pin, line);
        } else if (component.is("PIN")) {
            ports.connect(pin, line);
        } else if (!component.is("*")) {
            Warning warning = components.isUnplaced(component) ? UNPLACED : UNKNOWN_COMPONENT;
            warnings.add(warning, in.file(), line, component::toString);
        } else if (!components.connectAll(pin, line)) {
            warnings.add(EMPTY_WILDCARD, in.file(), line, pin::toString);
        }
    }

    /** A component may be called "pin", so where one is, the top-level pins decide which is meant. */
    private boolean isPortKeyword(Slice component, Slice pin) {
        return component.is("PIN") && ports.contains(pin);
    }
}

package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.model.NameBatch;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.Wires;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/**
 * Reads the NETS section. Supply nets are dropped, and the parts of a net that is listed twice are joined.
 *
 * <p>Records wait in a batch, so that their names can be looked up together; {@link #flush()} adds them to the design.
 */
final class NetSection implements Section {
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "net", "listed again", "The parts of each are joined into one net.");
    private static final Warning LATE_SUPPLY = new Warning(
            Cause.DUPLICATE,
            "net",
            "listed first as a signal and again as a supply",
            "Only the first part counts; mark it USE POWER or USE GROUND to leave the net out.");
    private static final int UNROUTED = -1;

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Nets nets;
    private final Wires wires;
    private final Connections connections;
    private final Wiring wiring;
    private final NameTable supplies = new NameTable();
    private final NameBatch names = new NameBatch(NameBatch.FULL);
    private final IntColumn lines = new IntColumn();
    /** For each waiting net, where its connections end and where its segments end, or {@link #UNROUTED}. */
    private final LongColumn ends = new LongColumn();

    private boolean isRouted;
    private int mustJoins;

    NetSection(DefLexer def, Reading reading, Connections connections) {
        this.def = def;
        this.in = def.words();
        this.warnings = reading.warnings();
        this.nets = reading.netlist().nets();
        this.wires = reading.netlist().wires();
        this.connections = connections;
        wiring = new Wiring(def);
    }

    @Override
    public boolean readRecord() {
        Slice name = uniqueName(in.name());
        names.add(name);
        boolean isKnownSupply = supplies.size() > 0 && supplies.find(name) != NameTable.ABSENT;
        int line = in.line();
        int firstConnection = connections.size();
        int firstSegment = wiring.size();
        connections.read();
        if (readOptions() || isKnownSupply) {
            connections.truncate(firstConnection);
            wiring.truncate(firstSegment);
            dropSupply(line);
            return false;
        }
        lines.add(line);
        ends.add(IntColumn.pair(connections.size(), isRouted ? wiring.size() : UNROUTED));
        return names.isFull() || connections.isFull();
    }

    @Override
    public void flush() {
        connections.locate();
        addNets(nets.names().internAll(names));
        names.truncate(0);
        connections.truncate(0);
        wiring.truncate(0);
        lines.clear();
        ends.truncate(0);
    }

    private void addNets(int[] numbers) {
        int connection = 0;
        int segment = 0;
        for (int i = 0; i < lines.size(); i++) {
            int net = numbers[i];
            if (!nets.open(net, lines.get(i))) {
                warnings.add(REPEATED, in.file(), lines.get(i), names.get(i)::toString);
            }
            connections.connect(connection, IntColumn.high(ends.get(i)));
            connection = IntColumn.high(ends.get(i));
            int segmentEnd = IntColumn.low(ends.get(i));
            if (segmentEnd != UNROUTED) {
                wires.open(net);
                wiring.addTo(wires, segment, segmentEnd);
                segment = segmentEnd;
            }
        }
    }

    /** Reads the rest of the record, and says whether it is a supply net. */
    private boolean readOptions() {
        boolean isSupply = false;
        isRouted = false;
        while (def.nextOption()) {
            Slice keyword = in.token();
            if (keyword.is("USE")) {
                Slice use = in.word();
                isSupply = use.is("POWER") || use.is("GROUND");
            } else if (Wiring.isStart(keyword)) {
                wiring.read();
                isRouted = true;
            } else if (keyword.is("SUBNET")) {
                isRouted |= wiring.readSubnet();
            } else if (keyword.is("VPIN") || keyword.is("PROPERTY")) {
                def.skipOption();
            } else {
                skipPlainOption();
            }
        }
        return isSupply;
    }

    /** No other option holds a point, so a parenthesis here starts a connection or a wire that would be lost. */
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

    /** Notes the latest record's name as a supply's, and takes it out of the batch. */
    private void dropSupply(int line) {
        int supply = supplies.intern(names.get(lines.size()));
        names.truncate(lines.size());
        flush();
        Slice name = supplies.get(supply);
        if (nets.names().find(name) != NameTable.ABSENT) {
            warnings.add(LATE_SUPPLY, in.file(), line, name::toString);
        }
    }

    /** MUSTJOIN is not a name but a keyword: each such record is a net of its own, and is numbered from the second. */
    private Slice uniqueName(Slice name) {
        return name.is("MUSTJOIN") && ++mustJoins > 1 ? Slice.of(name + "#" + mustJoins) : name;
    }
}

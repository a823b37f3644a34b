package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Parses the records of the NETS section, and drops the supply nets. */
final class NetParser {
    private static final Warning LATE_SUPPLY = new Warning(
            Cause.DUPLICATE,
            "net",
            "listed first as a signal and again as a supply",
            "Only the first part counts; mark it USE POWER or USE GROUND to leave the net out.");

    private final DefLexer def;
    private final StatementLexer in;
    private final Wiring wiring;
    private final NameTable supplies = new NameTable();
    private final IntColumn supplyLines = new IntColumn();
    private boolean isRouted;
    private int mustJoins;

    NetParser(DefLexer def) {
        this.def = def;
        this.in = def.words();
        wiring = new Wiring(def);
    }

    /** Reads one net from after its "-", and says whether the batch is full. */
    boolean readRecord(NetBatch batch) {
        int net = batch.names.size();
        int firstConnection = batch.components.size();
        int firstPoint = batch.wirePoints.size();
        Slice name = uniqueName(in.name());
        boolean isKnownSupply = supplies.size() > 0 && supplies.find(name) != NameTable.ABSENT;
        batch.names.add(name);
        batch.lines[net] = in.line();
        readConnections(batch);
        if (readOptions(batch.wirePoints) || isKnownSupply) {
            if (supplies.intern(batch.names.get(net)) == supplyLines.size()) {
                supplyLines.add(batch.lines[net]);
            }
            batch.truncate(net, firstConnection, firstPoint);
            return false;
        }
        batch.connectionEnds[net] = batch.components.size();
        batch.wiringEnds[net] = isRouted ? batch.wirePoints.size() : NetBatch.UNROUTED;
        return batch.names.isFull() || batch.components.isFull();
    }

    /** Warns of nets that were in the design before a later record called them a supply. */
    void warnOfLateSupplies(Nets nets, Warnings warnings) {
        for (int supply = 0; supply < supplies.size(); supply++) {
            Slice name = supplies.get(supply);
            if (nets.names().find(name) != NameTable.ABSENT) {
                warnings.add(LATE_SUPPLY, in.file(), supplyLines.get(supply), name::toString);
            }
        }
    }

    /** MUSTJOIN is not a name but a keyword: each such record is a net of its own, and is numbered from the second. */
    private Slice uniqueName(Slice name) {
        return name.is("MUSTJOIN") && ++mustJoins > 1 ? Slice.of(name + "#" + mustJoins) : name;
    }

    private void readConnections(NetBatch batch) {
        for (int count = 1; in.accept('('); count++) {
            Limit.PINS_PER_NET.check(count);
            batch.components.add(def.objectName());
            batch.pins.add(in.name());
            batch.connectionLines.add(in.line());
            if (!in.accept(')')) {
                if (in.accept('+')) {
                    in.expect("SYNTHESIZED");
                }
                in.expect(')');
            }
        }
    }

    /** Reads the rest of the record, and says whether it is a supply net. */
    private boolean readOptions(LongColumn wirePoints) {
        boolean isSupply = false;
        isRouted = false;
        while (def.nextOption()) {
            Slice keyword = in.token();
            if (keyword.is("USE")) {
                Slice use = in.word();
                isSupply = use.is("POWER") || use.is("GROUND");
            } else if (Wiring.isStart(keyword)) {
                wiring.read(wirePoints);
                isRouted = true;
            } else if (keyword.is("SUBNET")) {
                isRouted |= wiring.readSubnet(wirePoints);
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
}

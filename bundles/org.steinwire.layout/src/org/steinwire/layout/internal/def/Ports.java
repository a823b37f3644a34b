package org.steinwire.layout.internal.def;

import java.util.BitSet;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.model.DoubleColumn;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.Orientation;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the PINS section: the design's top-level pins. Each is at the centre of its first placed port's shapes. */
final class Ports {
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "top-level pin", "listed again", "The first placed one of each name is used.");
    private static final Warning UNPLACED = new Warning(
            Cause.UNPLACED,
            "top-level pin",
            "not placed",
            "Each is left out of its net, which makes it shorter; place the pins.");
    private static final Warning UNKNOWN = new Warning(
            Cause.UNKNOWN_NAME,
            "top-level pin",
            "not in the PINS section",
            "Each is left out of its net, which makes it shorter.");
    private static final Warning UNLISTED = new Warning(
            Cause.ASSUMPTION,
            "top-level pin",
            "whose net does not list it",
            "Each is left out; to count one, add ( PIN name ) to its net in the NETS section.");

    private final DefLexer def;
    private final StatementLexer in;
    private final Warnings warnings;
    private final Nets nets;
    private final NameTable names = new NameTable();
    private final NameTable netNames = new NameTable();
    /** NaN for a pin that is not placed. */
    private final DoubleColumn xs = new DoubleColumn();

    private final DoubleColumn ys = new DoubleColumn();
    private final IntColumn lines = new IntColumn();
    private final IntColumn netOfPort = new IntColumn();
    private final BitSet listed = new BitSet();

    /** One physical port, while it is read. Its shapes are relative to its placement point. */
    private static final class Port {
        private final Extent shapes = new Extent();
        private Orientation orientation;
        private double x;
        private double y;
    }

    Ports(DefLexer def, Reading reading) {
        this.def = def;
        this.in = def.words();
        this.warnings = reading.warnings();
        this.nets = reading.netlist().nets();
    }

    /** Reads the section's records, and gives their number. */
    long readRecords() {
        long records = 0;
        for (; in.accept('-'); records++) {
            readRecord();
        }
        return records;
    }

    private void readRecord() {
        int number = names.intern(def.objectName());
        int line = in.line();
        int net = NameTable.ABSENT;
        Port port = new Port();
        while (def.nextOption()) {
            Slice keyword = in.token();
            if (keyword.is("NET")) {
                net = netNames.intern(in.name());
            } else if (keyword.is("PORT")) {
                locate(number, port);
                port = new Port();
            } else if (keyword.is("LAYER") || keyword.is("POLYGON") || keyword.is("VIA")) {
                readShape(port.shapes);
            } else if (DefLexer.isPlacement(keyword)) {
                port.orientation = def.placement();
                port.x = def.x();
                port.y = def.y();
            } else {
                def.skipOption();
            }
        }
        locate(number, port);
        if (number == lines.size()) {
            lines.add(line);
            netOfPort.add(net);
        } else {
            warnings.add(REPEATED, in.file(), line, names.get(number)::toString);
        }
    }

    boolean contains(Slice name) {
        return names.find(name) != NameTable.ABSENT;
    }

    /** Adds the pin to the open net, or warns of why not. */
    void connect(Slice name, int label, int line) {
        int port = names.find(name);
        if (port == NameTable.ABSENT) {
            warnings.add(UNKNOWN, in.file(), line, name::toString);
        } else if (Double.isNaN(xs.get(port))) {
            warnings.add(UNPLACED, in.file(), line, name::toString);
        } else {
            listed.set(port);
            nets.addPin(xs.get(port), ys.get(port), Nets.NONE, label);
        }
    }

    /** Warns of placed pins that name a signal net which, in turn, does not name them. */
    void warnOfUnlisted() {

        for (int port = listed.nextClearBit(0); port < lines.size(); port = listed.nextClearBit(port + 1)) {
            int net = netOfPort.get(port);
            if (!Double.isNaN(xs.get(port))
                    && net != NameTable.ABSENT
                    && nets.names().find(netNames.get(net)) != NameTable.ABSENT) {
                warnings.add(UNLISTED, in.file(), lines.get(port), names.get(port)::toString);
            }
        }
    }

    private void readShape(Extent shapes) {
        in.name();
        while (in.peek() != '(' && !def.atOptionEnd()) { // MASK, SPACING, DESIGNRULEWIDTH or a via's orientation
            def.skipWord();
        }
        def.point();
        shapes.add(def.x(), def.y());
        while (in.peek() == '(') {
            def.nextPoint();
            shapes.add(def.x(), def.y());
        }
    }

    /** Takes the port's position as the pin's, unless an earlier port has given it one. */
    private void locate(int number, Port port) {
        if (number == xs.size()) {
            xs.add(Double.NaN);
            ys.add(Double.NaN);
        }
        if (port.orientation != null && Double.isNaN(xs.get(number))) {
            double x = port.shapes.centreX();
            double y = port.shapes.centreY();
            xs.set(number, (port.x + port.orientation.x(x, y)) / def.unitsPerMicron());
            ys.set(number, (port.y + port.orientation.y(x, y)) / def.unitsPerMicron());
        }
    }
}

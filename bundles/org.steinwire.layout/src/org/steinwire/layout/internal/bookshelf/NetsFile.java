package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import org.steinwire.layout.internal.format.DeclaredCount;
import org.steinwire.layout.internal.format.Keywords;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/** Reads the .nets file: "NetDegree : count [name]", then "node [direction] [/ name] [: dx dy]" for each pin. */
final class NetsFile {
    private final Reading reading;
    private final Nodes nodes;
    private long pins;

    NetsFile(Reading reading, Nodes nodes) {
        this.reading = reading;
        this.nodes = nodes;
    }

    void read(Path file) {
        DeclaredCount declaredNets = new DeclaredCount("NumNets");
        DeclaredCount declaredPins = new DeclaredCount("NumPins");
        try (LineLexer in = reading.openLines(file)) {
            boolean more = PartHeader.skip(in, "nets");
            while (more && (declaredNets.accept(in) || declaredPins.accept(in))) {
                more = in.nextLine();
            }
            while (more) {
                more = readNet(in);
            }
            declaredNets.check(reading, in, reading.netlist().nets().count());
            declaredPins.warnIfWrong(reading, in, pins);
        }
    }

    /** Reads the net whose first line the lexer is on, and says whether another follows. */
    private boolean readNet(LineLexer in) {
        if (!in.isKey("NETDEGREE")) {
            throw in.unexpected("NetDegree");
        }
        int line = in.line();
        long degree = in.count("the net's number of pins");
        Limit.PINS_PER_NET.check(degree);
        reading.startNet(
                in.nextName()
                        ? in.token()
                        : Slice.of("n" + reading.netlist().nets().count()),
                line);
        long before = pins;
        boolean more = in.nextLine();
        for (; more && !in.isKey("NETDEGREE"); more = in.nextLine()) {
            readPin(in);
            pins++;
        }
        reading.checkOpenEndedCount(in, line, "NetDegree", degree, pins - before);
        return more;
    }

    private void readPin(LineLexer in) {
        int cell = nodes.find(in);
        boolean isPlaced = cell != NameTable.ABSENT;
        PinDirection direction = PinDirection.UNKNOWN;
        boolean more = in.nextField();
        if (more && Character.isLetter(in.token().at(0))) {
            if (in.token().indexOf('/') == 1) {
                in.shorten(1);
            }
            direction = Keywords.direction(in.token());
            more = in.nextField();
        }
        int label = more ? readName(in) : Nets.NONE;
        more = label == Nets.NONE ? more : in.nextField();
        double dx = 0;
        double dy = 0;
        if (more) {
            dx = offset(in, "the pin's x offset", isPlaced ? nodes.ownWidth(cell) : 0);
            in.requireField("the pin's y offset");
            dy = offset(in, "the pin's y offset", isPlaced ? nodes.ownHeight(cell) : 0);
            label = label == Nets.NONE && in.nextField() ? readName(in) : label;
        }
        if (isPlaced) {
            nodes.connect(cell, dx, dy, label, direction);
        }
    }

    /** Reads the pin's name, if the latest token is the slash before one. */
    private int readName(LineLexer in) {
        if (!in.token().startsWith("/")) {
            return Nets.NONE;
        }
        in.shorten(1);
        in.requireField("the pin's name");
        return reading.netlist().nets().labels().intern(in.token());
    }

    /** The latest token as an offset. With a "%", it is a share of the node's size. */
    private static double offset(LineLexer in, String what, double size) {
        int percent = in.token().indexOf('%');
        if (percent < 0) {
            return in.tokenAsNumber(what);
        }
        in.shorten(Math.max(percent, 1));
        double share = percent == 0 ? in.number(what) : in.tokenAsNumber(what);
        if (percent > 0) {
            in.nextField();
        }
        return share / 100 * size;
    }
}

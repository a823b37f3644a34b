package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import org.steinwire.layout.internal.format.DeclaredCount;
import org.steinwire.layout.internal.format.Keywords;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/** Reads the .nets file: "NetDegree : count [name]", then "node [direction] [: dx dy]" for each pin. */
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
        boolean hasOffset = in.nextField();
        PinDirection direction = PinDirection.UNKNOWN;
        if (hasOffset && Character.isLetter(in.token().at(0))) {
            direction = Keywords.direction(in.token());
            hasOffset = in.nextField();
        }
        double dx = hasOffset ? in.tokenAsNumber("the pin's x offset") : 0;
        double dy = hasOffset ? in.number("the pin's y offset") : 0;
        if (cell != NameTable.ABSENT) {
            nodes.connect(cell, dx, dy, direction);
        }
    }
}

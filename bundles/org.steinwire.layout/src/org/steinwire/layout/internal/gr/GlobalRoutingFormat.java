package org.steinwire.layout.internal.gr;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;

/**
 * An ISPD {@code .gr} file: a grid and its capacities, {@code num net count}, then for each net {@code name id pins
 * [width]} and one {@code x y [layer]} line per pin. Layers and capacities are not used.
 */
public final class GlobalRoutingFormat implements Format {
    private static final Pattern START = Head.pattern("grid[ \t]++\\d++[ \t]++\\d");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(START);
    }

    @Override
    public List<String> extensions() {
        return List.of("gr");
    }

    @Override
    public void read(Reading reading) {
        try (LineLexer in = reading.openLines(reading.file())) {
            readGrid(in, reading.netlist().die());
            if (!in.nextField() || !in.token().startsWith("NET")) {
                throw in.unexpected("'num net'");
            }
            int line = in.line();
            long declared = in.count("the number of nets");
            Limit.NETS.check(declared);
            long found = 0;
            // A lone number, the count of capacity adjustments, follows the last net.
            while (in.nextLine() && !(in.isLastOnLine() && in.token().toNumber() >= 0)) {
                readNet(in, reading);
                found++;
            }
            reading.checkOpenEndedCount(in, line, "num net", declared, found);
        }
    }

    /** Reads up to the word "num". */
    private static void readGrid(LineLexer in, Extent die) {
        in.requireLine("the grid");
        if (!in.isKey("GRID")) {
            throw in.unexpected("'grid columns rows layers'");
        }
        long columns = in.count("the number of columns");
        long rows = in.count("the number of rows");
        for (in.requireLine("'num net'"); !in.token().is("NUM"); in.requireLine("'num net'")) {
            if (!Character.isLetter(in.token().at(0))) {
                double left = in.tokenAsNumber("the grid's x");
                double bottom = in.number("the grid's y");
                die.add(left, bottom);
                die.add(left + columns * in.number("the tile width"), bottom + rows * in.number("the tile height"));
            }
        }
    }

    private static void readNet(LineLexer in, Reading reading) {
        reading.startNet(in.token(), in.line());
        in.number("the net's id");
        long pins = in.count("the net's number of pins");
        Limit.PINS_PER_NET.check(pins);
        for (long pin = 0; pin < pins; pin++) {
            in.requireLine("the net's last pin");
            reading.netlist().nets().addPin(in.tokenAsNumber("a pin's x"), in.number("the pin's y"));
            if (in.nextField()) {
                in.tokenAsNumber("the pin's layer");
                in.endLine("the layer (is the net's number of pins right?)");
            }
        }
    }
}

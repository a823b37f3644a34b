package org.steinwire.layout.internal.nets;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;

/** A plain list: {@code NET name count}, then one {@code x y} line per pin. */
public final class PlainNetsFormat implements Format {
    private static final Pattern START = Head.pattern("NET[ \t]++\\S++[ \t]++[-+]?\\d++$");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(START);
    }

    @Override
    public List<String> extensions() {
        return List.of("nets");
    }

    @Override
    public void read(Reading reading) {
        try (LineLexer in = reading.openLines(reading.file())) {
            boolean more = in.nextLine();
            while (more) {
                more = readNet(in, reading);
            }
        }
    }

    /** Reads the net whose first line the lexer is on, and says whether another follows. */
    private static boolean readNet(LineLexer in, Reading reading) {
        if (!in.token().is("NET") || !in.nextName()) {
            throw in.unexpected("'NET name count'");
        }
        int line = in.line();
        reading.startNet(in.token(), line);
        long declared = in.count("the net's number of pins");
        Limit.PINS_PER_NET.check(declared);
        in.endLine("the number of pins");
        long found = 0;
        boolean more = in.nextLine();
        for (; more && !in.token().is("NET"); more = in.nextLine()) {
            reading.netlist().nets().addPin(in.tokenAsNumber("a pin's x"), in.number("the pin's y"));
            in.endLine("x and y");
            found++;
        }
        reading.checkOpenEndedCount(in, line, "NET", declared, found);
        return more;
    }
}

package org.steinwire.layout.internal.def;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.text.StatementLexer;

/** DEF 5.x, with the cell libraries of its LEF files. */
public final class DefFormat implements Format {
    private static final Pattern SIGNS = Head.pattern("(?:^|;) *+(?:UNITS\\s++DISTANCE\\s++MICRONS|DIEAREA\\s*+\\("
            + "|(?:COMPONENTS|PINS|NETS)\\s++\\d++\\s*+;\\s*+(?:-|END))");
    private static final Pattern HEADER = Head.pattern("VERSION\\s++[\\d.]++\\s*+;");
    private static final Pattern DESIGN = Head.pattern("^DESIGN\\s++[^\\s;]++\\s*+;");

    @Override
    public boolean recognises(Head head) {
        return head.contains(SIGNS) || head.startsWith(HEADER) && head.contains(DESIGN);
    }

    @Override
    public List<String> extensions() {
        return List.of("def");
    }

    @Override
    public void read(Reading reading) {
        Hindsight hindsight = new Hindsight();
        while (!read(reading, hindsight)) {
            reading.startAgain();
        }
    }

    private static boolean read(Reading reading, Hindsight hindsight) {
        Library library = new Library(reading);
        try (StatementLexer in = reading.openStatements(reading.file())) {
            return new DefParser(reading, library, in, hindsight).read();
        }
    }
}

package org.steinwire.layout.internal.orlib;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/**
 * OR-Library's {@code estein} files: the number of instances, then each instance's number of points and its points.
 * Each instance is a net, named by its number from 1. A file with one instance may leave out the first count.
 */
public final class OrLibraryFormat implements Format {
    private static final Pattern START = Head.pattern("\\d++\n[-+.\\d][-+.,;\\deE \t]*+$");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(START);
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public void read(Reading reading) {
        try (LineLexer in = reading.openLines(reading.file())) {
            in.requireLine("the number of instances");
            int countLine = in.line();
            long count = in.tokenAsCount("the number of instances");
            Limit.NETS.check(count);
            in.requireLine("the first instance");
            if (in.isLastOnLine()) {
                int found = 0;
                do {
                    readInstance(in, reading, ++found);
                } while (in.nextLine());
                reading.checkOpenEndedCount(in, countLine, "the number of instances", count, found);
            } else {

                readOnlyInstance(in, reading, countLine, count);
            }
        }
    }

    private static void readInstance(LineLexer in, Reading reading, int number) {
        long points = in.tokenAsCount("the number of points of instance " + number);
        Limit.PINS_PER_NET.check(points);
        in.endLine("the number of points");
        reading.startNet(Slice.of(Integer.toString(number)), in.line());
        for (long point = 0; point < points; point++) {
            in.requireLine("the instance's last point");
            readPoint(in, reading);
        }
    }

    private static void readOnlyInstance(LineLexer in, Reading reading, int countLine, long points) {
        reading.startNet(Slice.of("1"), countLine);
        do {
            readPoint(in, reading);
        } while (in.nextLine());
        int found = reading.netlist().nets().pinCount();
        reading.checkOpenEndedCount(in, countLine, "the number of points", points, found);
    }

    private static void readPoint(LineLexer in, Reading reading) {
        reading.netlist().nets().addPin(in.tokenAsNumber("a point's x"), in.number("the point's y"));
        in.endLine("x and y (points in three dimensions are not read)");
    }
}

package org.steinwire.layout.internal.tsplib;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/** A TSPLIB instance with plane coordinates. Its nodes are the pins of one net, named by its NAME. */
public final class TsplibFormat implements Format {
    private static final Pattern SIGNS =
            Head.pattern("^(?:NODE_COORD_SECTION|EDGE_WEIGHT_TYPE|TYPE[ \t]*+:[ \t]*+A?TSP)");
    private static final Warning GEOGRAPHIC = new Warning(
            Cause.ASSUMPTION,
            "instance",
            "with GEO coordinates",
            "Latitude and longitude are taken as a plane's x and y, so lengths are not kilometres.");

    @Override
    public boolean recognises(Head head) {
        return head.contains(SIGNS);
    }

    @Override
    public List<String> extensions() {
        return List.of("tsp");
    }

    @Override
    public void read(Reading reading) {
        try (LineLexer in = reading.openLines(reading.file())) {
            new Parser(reading, in).read();
        }
    }

    private static final class Parser {
        private final Reading reading;
        private final LineLexer in;
        private final Netlist netlist;
        private String name;
        private long dimension;
        private int dimensionLine;

        Parser(Reading reading, LineLexer in) {
            this.reading = reading;
            this.in = in;
            netlist = reading.netlist();
            name = netlist.name();
        }

        void read() {
            boolean more = in.nextLine();
            while (more) {
                if (in.isKey("NODE_COORD_SECTION")) {
                    more = readPoints();
                } else {
                    readSpecification();
                    more = in.nextLine();
                }
            }
            if (netlist.nets().count() == 0) {
                throw in.error(
                        Cause.NOT_A_DESIGN,
                        "there is no NODE_COORD_SECTION; only instances with coordinates can be read");
            }
            if (dimensionLine > 0) {
                throw in.error("the file ends before the last instance's NODE_COORD_SECTION; it is cut short");
            }
        }

        private void readSpecification() {
            if (in.isKey("NAME")) {
                String given = in.rest();
                name = given.isEmpty() ? name : given;
            } else if (in.isKey("DIMENSION")) {
                dimensionLine = in.line();
                dimension = in.count("the number of nodes");
                Limit.PINS_PER_NET.check(dimension);
            } else if (in.isKey("EDGE_WEIGHT_TYPE")
                    && in.nextField()
                    && in.token().startsWith("GEO")) {
                reading.warnings().add(GEOGRAPHIC, in, () -> name);
            }
        }

        /** Reads "index x y" lines up to the next keyword, and says whether there is one. */
        private boolean readPoints() {
            if (netlist.nets().count() == 0) {
                netlist.setName(name);
            }
            reading.startNet(Slice.of(name), in.line());
            long found = 0;
            boolean more = in.nextLine();
            for (; more && !atKeyword(); more = in.nextLine()) {
                in.tokenAsCount("a node's index");
                netlist.nets().addPin(in.number("the node's x"), in.number("the node's y"));
                in.endLine("x and y (points in three dimensions are not read)");
                found++;
            }
            if (dimensionLine > 0) {
                reading.checkOpenEndedCount(in, dimensionLine, "DIMENSION", dimension, found);
            }
            dimensionLine = 0;
            return more;
        }

        private boolean atKeyword() {
            return in.token().startsWith("EOF")
                    || in.isKey("NAME")
                    || in.token().indexOf('_') > 0;
        }
    }
}

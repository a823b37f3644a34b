package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.steinwire.layout.internal.format.DeclaredCount;
import org.steinwire.layout.internal.format.Keywords;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Numbers;
import org.steinwire.layout.internal.text.Slice;

/** Reads the .pl file into the design's cells, then gives them their sizes from the .nodes or .blocks file. */
final class Nodes {
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "node", "listed again with the same figures", "Each counts once.");
    private static final Warning SIZELESS = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "on nodes that are placed but not in the .nodes file",
            "Each such node is given no size; check that the placement belongs to this design.");
    private static final Warning SHAPELESS = new Warning(
            Cause.ASSUMPTION,
            "soft block",
            "with no DIMS in the .pl file",
            "Each is taken as a square of its area, or as near to one as its limits allow.");
    private static final Warning UNPLACED = new Warning(
            Cause.UNPLACED,
            "pin",
            "on nodes that the .pl file does not place",
            "Each is left out of its net, which makes it shorter.");
    private static final Warning UNKNOWN = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "on nodes that are not in the .nodes file",
            "Each is left out of its net, which makes it shorter.");

    /** Placers mark a node as unplaced with the largest double or float. */
    private static final double UNPLACED_MARK = 1e38;
    /** What the mark becomes when a tool scales it. */
    private static final List<String> INFINITIES = List.of("INF", "-INF", "INFINITY", "-INFINITY", "1.#INF", "-1.#INF");

    private static final List<String> OTHER_COUNTS =
            List.of("NUMTERMINALS", "NUMSOFTRECTANGULARBLOCKS", "NUMHARDRECTILINEARBLOCKS");

    private final Reading reading;
    private final Cells cells;

    private final NameTable unplaced = new NameTable();
    private final BitSet sized = new BitSet();
    /** The nodes whose size the .pl file gives. */
    private final BitSet shaped = new BitSet();

    private final Slice name = new Slice();

    Nodes(Reading reading) {
        this.reading = reading;
        this.cells = reading.netlist().cells();
    }

    void readPlacement(Path file) {

        try (LineLexer in = reading.openLines(file)) {
            for (boolean more = PartHeader.skip(in, "pl"); more; more = in.nextLine()) {
                place(in);
            }
        }
        checkSpread(file);
    }

    void readSizes(Path file) {
        DeclaredCount declared = new DeclaredCount("NumNodes");
        try (LineLexer in = reading.openLines(file)) {
            long found = 0;
            for (boolean more = PartHeader.skip(in, "nodes"); more; more = in.nextLine()) {
                if (!declared.accept(in) && !isOtherCount(in)) {
                    size(in);
                    found++;
                }
            }
            declared.check(reading, in, found);
        }
    }

    /** The placed node that the lexer's token names. If there is none, it warns and gives {@link NameTable#ABSENT}. */
    int find(LineLexer in) {
        int cell = cells.find(in.token());
        if (cell == NameTable.ABSENT) {
            Warning warning = unplaced.find(in.token()) == NameTable.ABSENT ? UNKNOWN : UNPLACED;
            reading.warnings().add(warning, in, in.token()::toString);
        } else if (!sized.get(cell) && !shaped.get(cell)) {
            reading.warnings().add(SIZELESS, in, in.token()::toString);
        }
        return cell;
    }

    /** The node's width before it is turned. */
    double ownWidth(int cell) {
        return cells.orientation(cell).width(cells.width(cell), cells.height(cell));
    }

    double ownHeight(int cell) {
        return cells.orientation(cell).height(cells.width(cell), cells.height(cell));
    }

    /** Adds a pin to the open net, at an offset from the node's centre that turns with the node. */
    void connect(int cell, double dx, double dy, int label, PinDirection direction) {
        Orientation orientation = cells.orientation(cell);
        double x = cells.x(cell) + cells.width(cell) / 2 + orientation.x(dx, dy);
        double y = cells.y(cell) + cells.height(cell) / 2 + orientation.y(dx, dy);
        reading.netlist().nets().addPin(x, y, cell, label, direction);
    }

    private static boolean isOtherCount(LineLexer in) {
        return in.token().startsWith("NUM") && OTHER_COUNTS.stream().anyMatch(in::isKey);
    }

    /** Reads "name x y [DIMS = (width, height)] [: orientation] [/FIXED]". */
    private void place(LineLexer in) {
        name.copy(in.token());
        double x = coordinate(in, "the node's x");
        double y = coordinate(in, "the node's y");
        if (Double.isNaN(x + y)) {
            unplaced.intern(name);
            return;
        }
        Orientation orientation = Orientation.N;
        double width = Double.NaN;
        double height = Double.NaN;
        boolean isFixed = false;
        for (boolean mayTurn = true; in.nextField(); ) {
            if (in.token().startsWith("DIMS")) {
                in.shorten("DIMS".length());
                width = in.bracketedNumber("the node's width");
                height = in.bracketedNumber("the node's height");
                checkSize(in, width, height);
            } else if (in.token().startsWith("/")) {
                isFixed |= in.token().startsWith("/FIXED");
                mayTurn = false;
            } else if (mayTurn && !in.token().is(")")) {
                orientation = orientation(in);
                mayTurn = false;
            }
        }
        int kind = Cells.kind(0, orientation);
        int cell = cells.names().intern(name);
        if (cell == cells.added()) {
            cells.add(x, y, 0, 0, kind);
        } else {
            repeat(in, cells.x(cell) == x && cells.y(cell) == y && cells.kind(cell) == kind);
        }
        if (!Double.isNaN(width)) {
            cells.resize(cell, width, height);
            shaped.set(cell);
        }
        if (isFixed) {
            cells.fix(cell);
        }
    }

    /** NaN for the mark of an unplaced node. */
    private static double coordinate(LineLexer in, String what) {
        in.requireField(what);
        boolean isMark =
                Math.abs(in.token().toNumber()) > UNPLACED_MARK || in.token().isAny(INFINITIES);
        return isMark ? Double.NaN : in.tokenAsNumber(what);
    }

    private static Orientation orientation(LineLexer in) {
        int slash = in.token().indexOf('/'); // As in "N/FIXED".
        if (slash > 0) {
            in.shorten(slash);
        }
        return Keywords.orientation(in);
    }

    private void size(LineLexer in) {
        name.copy(in.token());
        int cell = cells.find(name);
        double width = 0;
        double height = 0;
        boolean hasSize = in.nextField() && !in.token().startsWith("TERMINAL"); // A terminal may have none.
        if (hasSize && in.token().is("HARDRECTILINEAR")) {
            Extent corners = new Extent();
            for (long left = in.count("the number of corners"); left > 0; left--) {
                corners.add(in.bracketedNumber("a corner's x"), in.bracketedNumber("a corner's y"));
            }
            width = corners.maxX() - corners.minX();
            height = corners.maxY() - corners.minY();
        } else if (hasSize && in.token().is("SOFTRECTANGULAR")) {
            double area = in.number("the block's area");
            double least = in.number("the block's least aspect ratio");
            double most = in.number("the block's greatest aspect ratio");
            double ratio = Math.max(Math.min(least, most), Math.min(1, Math.max(least, most)));
            width = Math.sqrt(area * ratio);
            height = width > 0 ? area / width : 0;
            if (cell != NameTable.ABSENT && !shaped.get(cell)) {
                reading.warnings().add(SHAPELESS, in, name::toString);
            }
        } else if (hasSize) {
            width = in.tokenAsNumber("the node's width");
            height = in.number("the node's height");
            in.nextField();
        }
        checkSize(in, width, height);
        if (cell == NameTable.ABSENT) {
            unplaced.intern(name);
        } else {
            resize(in, cell, width, height);
        }
    }

    private void resize(LineLexer in, int cell, double width, double height) {
        if (in.token().startsWith("TERMINAL")) {
            cells.fix(cell);
        }
        // DIMS is the size as placed, unless it only repeats that of the node before it is turned.
        if (!shaped.get(cell) || cells.width(cell) == width && cells.height(cell) == height) {
            Orientation orientation = cells.orientation(cell);
            if (sized.get(cell)) {
                repeat(in, ownWidth(cell) == width && ownHeight(cell) == height);
            }
            cells.resize(cell, orientation.width(width, height), orientation.height(width, height));
        }
        sized.set(cell);
    }

    private static void checkSize(LineLexer in, double width, double height) {
        if (!(width >= 0 && height >= 0 && Numbers.isUsable(width + height))) {
            throw in.error("a node's size cannot be negative, or over 1e15");
        }
    }

    private void repeat(LineLexer in, boolean isSame) {
        if (!isSame) {
            throw in.error(
                    Cause.DUPLICATE, "the node " + name.quoted() + " is listed again with other figures; remove one");
        }
        reading.warnings().add(REPEATED, in, name::toString);
    }

    /** Bookshelf has no word for "unplaced": the benchmarks' own .pl files heap all movable nodes on the origin. */
    private void checkSpread(Path placementFile) {
        long atOrigin = IntStream.range(0, cells.count())
                .filter(cell -> cells.x(cell) == 0 && cells.y(cell) == 0)
                .count();
        if (cells.count() == 0 || cells.count() > 1 && atOrigin == cells.count()) {
            String message = "nothing is placed: it has no node away from (0, 0); open the placer's output .pl file";
            throw new InputException(Cause.NOT_A_DESIGN, placementFile, 0, message);
        }
    }
}

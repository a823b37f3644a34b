package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.steinwire.layout.internal.format.DeclaredCount;
import org.steinwire.layout.internal.format.Keywords;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/** Reads the .pl file into the design's cells, then gives them their sizes from the .nodes file. */
final class Nodes {
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "node", "listed again with the same figures", "Each counts once.");
    private static final Warning SIZELESS = new Warning(
            Cause.UNKNOWN_NAME,
            "pin",
            "on nodes that are placed but not in the .nodes file",
            "Each such node is given no size; check that the placement belongs to this design.");
    private static final Warning HEAPED = new Warning(
            Cause.UNPLACED,
            "node",
            "at (0, 0), where a placer's input has those not yet placed",
            "They are measured there; if that is not meant, open the placer's output .pl file.");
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

    private final Reading reading;
    private final Cells cells;

    private final NameTable unplaced = new NameTable();
    private final BitSet sized = new BitSet();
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
                if (!declared.accept(in) && !in.isKey("NUMTERMINALS")) {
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
        } else if (!sized.get(cell)) {
            reading.warnings().add(SIZELESS, in, in.token()::toString);
        }
        return cell;
    }

    /** Adds a pin to the open net, at an offset from the node's centre that turns with the node. */
    void connect(int cell, double dx, double dy, PinDirection direction) {
        Orientation orientation = cells.orientation(cell);
        double x = cells.x(cell) + cells.width(cell) / 2 + orientation.x(dx, dy);
        double y = cells.y(cell) + cells.height(cell) / 2 + orientation.y(dx, dy);
        reading.netlist().nets().addPin(x, y, cell, Nets.NONE, direction);
    }

    private void place(LineLexer in) {
        name.copy(in.token());
        double x = in.number("the node's x");
        double y = in.number("the node's y");
        boolean isTurned = in.nextField() && !in.token().startsWith("/");
        int kind = Cells.kind(0, isTurned ? orientation(in) : Orientation.N);
        boolean isFixed = (!isTurned || in.nextField()) && in.token().startsWith("/FIXED");
        int cell = cells.names().intern(name);
        if (cell == cells.added()) {
            cells.add(x, y, 0, 0, kind);

        } else {
            repeat(in, cells.x(cell) == x && cells.y(cell) == y && cells.kind(cell) == kind);
        }
        if (isFixed) {
            cells.fix(cell);
        }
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
        double width = 0;
        double height = 0;
        if (in.nextField() && !in.token().startsWith("TERMINAL")) { // A terminal may have no size.
            width = in.tokenAsNumber("the node's width");
            height = in.number("the node's height");
            in.nextField();
        }
        boolean isTerminal = in.token().startsWith("TERMINAL");
        if (width < 0 || height < 0) {
            throw in.error("a node's size cannot be negative");
        }
        int cell = cells.find(name);
        if (cell == NameTable.ABSENT) {
            unplaced.intern(name);
            return;
        }
        Orientation orientation = cells.orientation(cell);
        double placedWidth = orientation.width(width, height);
        double placedHeight = orientation.height(width, height);
        if (sized.get(cell)) {
            repeat(in, cells.width(cell) == placedWidth && cells.height(cell) == placedHeight);
        }
        if (isTerminal) {
            cells.fix(cell);
        }
        sized.set(cell);
        cells.resize(cell, placedWidth, placedHeight);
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
        int[] atOrigin = IntStream.range(0, cells.count())
                .filter(cell -> cells.x(cell) == 0 && cells.y(cell) == 0)
                .toArray();
        if (cells.count() == 0 || cells.count() > 1 && atOrigin.length == cells.count()) {
            String message = "nothing is placed: it has no node away from (0, 0); open the placer's output .pl file";
            throw new InputException(Cause.NOT_A_DESIGN, placementFile, 0, message);
        }
        if (atOrigin.length > 1 && atOrigin.length > cells.count() / 2) {
            for (int cell : atOrigin) {
                reading.warnings().add(HEAPED, placementFile, 0, () -> cells.name(cell));
            }
        }
    }
}

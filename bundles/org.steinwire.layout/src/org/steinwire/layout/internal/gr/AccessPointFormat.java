package org.steinwire.layout.internal.gr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.files.FileNames;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.DoubleColumn;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.LineLexer;

/**
 * An ISPD 2024 design, opened by either of its files. The .net file has each net's name, and then between brackets a
 * line for each pin with its access points as (layer, column, row). The .cap file has the grid's spacings.
 */
public final class AccessPointFormat implements Format {
    private static final Warning NO_GRID = new Warning(
            Cause.ASSUMPTION,
            "design",
            "with no .cap file beside it",
            "Lengths are counted in grid cells; add the file to get them in the design's units.");
    private static final Pattern NETS = Head.pattern("\\S++\\s++\\(\\n[^\\n(]*+\\(\\s*+\\d++\\s*+,");
    private static final Pattern GRID = Head.pattern("\\d++[ \t]++\\d++[ \t]++\\d++\\n(?:[\\d.e+-]++[ \t]++){3}\\d");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(NETS) || head.startsWith(GRID);
    }

    @Override
    public List<String> extensions() {
        return List.of("net", "cap");
    }

    @Override
    public void read(Reading reading) {
        Path opened = reading.file();
        Head head = Head.of(opened);
        boolean isGrid = head.startsWith(GRID)
                || !head.startsWith(NETS) && FileNames.extension(opened).equals("cap");
        Optional<Path> other = Reading.list(FileNames.folderOf(opened), List.of(isGrid ? "net" : "cap")).stream()
                .filter(file -> FileNames.stem(file).equalsIgnoreCase(FileNames.stem(opened)))
                .findFirst();
        if (other.isEmpty() && isGrid) {
            String message =
                    "this is an ISPD 2024 routing grid, which has no nets; put the .net file of the same name beside it";
            throw new InputException(Cause.NOT_A_DESIGN, opened, 0, message);
        }
        other.ifPresent(reading::expect);
        Grid grid = Grid.NONE;
        if (other.isPresent()) {
            grid = readGrid(reading, isGrid ? opened : other.get());
        } else {
            reading.netlist().setUnit("grid cells");
            reading.warnings().add(NO_GRID, opened, 0, () -> FileNames.stem(opened));
        }
        reading.netlist().setNetFile(isGrid ? other.get() : opened);
        try (LineLexer in = reading.openLines(reading.netlist().netFile())) {
            while (in.nextLine()) {
                readNet(in, reading, grid);
            }
        }
    }

    /** The positions of the columns and of the rows, from the first. With none, each is at its number. */
    private record Grid(DoubleColumn xs, DoubleColumn ys) {
        static final Grid NONE = new Grid(new DoubleColumn(), new DoubleColumn());
    }

    private static Grid readGrid(Reading reading, Path file) {
        try (LineLexer in = reading.openLines(file)) {
            in.requireLine("the grid's size");
            in.tokenAsCount("the number of layers");
            long columns = in.count("the number of columns");
            long rows = in.count("the number of rows");
            in.requireLine("the costs");
            Grid grid = new Grid(readPositions(in, columns), readPositions(in, rows));
            reading.netlist().die().add(0, 0);
            reading.netlist().die().add(grid.xs.get(grid.xs.size() - 1), grid.ys.get(grid.ys.size() - 1));
            in.requireLine("the first layer");
            return grid;
        }
    }

    private static DoubleColumn readPositions(LineLexer in, long count) {
        DoubleColumn positions = new DoubleColumn();
        positions.add(0);
        for (int edge = 0; edge + 1 < count; edge++) {
            if (edge == 0) {
                in.requireLine("the lengths of the grid's edges");
            } else {
                in.requireField("the grid's last edge");
            }
            Limit.GRID_LINES.check(edge + 2L);
            positions.add(positions.get(edge) + in.tokenAsNumber("an edge's length"));
        }
        return positions;
    }

    private static void readNet(LineLexer in, Reading reading, Grid grid) {
        reading.startNet(in.token(), in.line());
        if (!in.nextName()) {
            in.requireLine("the net's '('");
        }
        if (!in.token().is("(")) {
            throw in.unexpected("the '(' that opens the net's pins");
        }
        for (in.requireLine("the net's ')'"); !in.token().is(")"); in.requireLine("the net's ')'")) {
            while (!in.token().startsWith("[")) { // The contest of 2025 gives the pin's name and slack first.
                if (!in.nextName()) {
                    throw in.error("expected a pin's access points, such as [(0, 12, 7)], or the net's ')'");
                }
            }
            in.shorten(1);
            double x = 0;
            double y = 0;
            int points = 0;
            do {
                in.bracketedNumber("an access point's layer");
                x += readPosition(in, grid.xs, "column");
                y += readPosition(in, grid.ys, "row");
                points++;
            } while (in.skipListMarks());
            reading.netlist().nets().addPin(x / points, y / points);
        }
    }

    private static double readPosition(LineLexer in, DoubleColumn positions, String axis) {
        in.bracketedNumber("an access point's position");
        long index = in.tokenAsCount("an access point's position");
        if (positions.size() > 0 && index >= positions.size()) {
            throw in.error("the .cap file's grid has no " + axis + " " + index + "; check that it is this design's");
        }
        return positions.size() == 0 ? index : positions.get((int) index);
    }
}

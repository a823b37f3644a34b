package org.steinwire.analysis.internal.whatif;

import java.util.Comparator;
import java.util.List;
import org.steinwire.layout.Design;
import org.steinwire.layout.internal.chip.Chip;
import org.steinwire.layout.internal.tech.CellRow;
import org.steinwire.layout.internal.tech.Macro;
import org.steinwire.layout.internal.tech.Orientation;

/** Finds the legal place nearest to where a cell is dropped, whether or not another cell stands there. */
final class Sites {
    private Sites() {}

    /** A standard cell goes onto a site, and is flipped as its row is. Any other stays, on DEF's grid if there is one. */
    static CellPlace nearest(Design design, int cell, double x, double y) {
        Chip chip = Chip.of(design);
        Macro.Kind kind = chip.macro(cell).kind();
        List<CellRow> rows = kind == Macro.Kind.CORE || kind == Macro.Kind.ENDCAP ? chip.rows() : List.of();
        double grid = chip.databaseUnits();
        return rows.stream()
                .filter(row -> !(row.siteHeight() > 1.001 * design.cellHeight(cell)))
                .map(row -> inRow(design, cell, row, x, y))
                .min(Comparator.comparingDouble(place -> Math.hypot(place.x() - x, place.y() - y)))
                .orElse(new CellPlace(cell, onGrid(x, grid), onGrid(y, grid), chip.orientation(cell)));
    }

    private static CellPlace inRow(Design design, int cell, CellRow row, double x, double y) {
        Orientation own = Chip.of(design).orientation(cell);
        boolean flips =
                isUpright(own) && isUpsideDown(row.orientation()) || isUpsideDown(own) && isUpright(row.orientation());
        double covered = row.stepX() > 0 ? Math.ceil(design.cellWidth(cell) / row.stepX() - 1e-6) : 1;
        return new CellPlace(
                cell,
                row.x() + steps(x - row.x(), row.stepX(), row.columns() - covered),
                row.y() + steps(y - row.y(), row.stepY(), row.rows() - 1),
                flips ? flipped(own) : own);
    }

    /** The whole number of steps nearest to a distance, from none to the most, as a distance. */
    private static double steps(double distance, double step, double most) {
        return step > 0 ? Math.max(0, Math.min(most, Math.rint(distance / step))) * step : 0;
    }

    private static double onGrid(double coordinate, double unitsPerLength) {
        return unitsPerLength > 1 ? Math.rint(coordinate * unitsPerLength) / unitsPerLength : coordinate;
    }

    private static boolean isUpright(Orientation orientation) {
        return orientation.y(0, 1) > 0;
    }

    private static boolean isUpsideDown(Orientation orientation) {
        return orientation.y(0, 1) < 0;
    }

    private static Orientation flipped(Orientation orientation) {
        return switch (orientation) {
            case N -> Orientation.FS;
            case FS -> Orientation.N;
            case S -> Orientation.FN;
            case FN -> Orientation.S;
            default -> orientation;
        };
    }
}

package org.steinwire.render.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.steinwire.layout.Box;
import org.steinwire.layout.Design;
import org.steinwire.layout.internal.chip.Chip;
import org.steinwire.render.internal.index.ShapeIndex;
import org.steinwire.render.internal.index.ShapeKind;
import org.steinwire.render.internal.paint.Viewport;

/** Finds what is under the pointer, among the shapes that a pane has drawn. */
final class HitTester {
    /** How far from a pin or a wire, in pixels, the pointer still hits it. */
    private static final int REACH = 4;

    private final Scene scene;
    private final List<ShapeIndex> pinsAndWires = new ArrayList<>();

    HitTester(Scene scene) {
        this.scene = scene;
    }

    /** Adds pins or wires. What is added later lies on top, and wins. */
    void add(ShapeIndex shapes) {
        pinsAndWires.add(0, shapes);
    }

    Hit at(Viewport view, double screenX, double screenY) {
        double x = view.designX(screenX);
        double y = view.designY(screenY);
        Viewport spot = scene.index().square().localize(new Viewport(x, y, view.scale(), 2 * REACH, 2 * REACH));
        int cell = cellAt(x, y);
        for (ShapeIndex shapes : pinsAndWires) {
            int owner = nearest(shapes, spot);
            if (owner != Hit.NONE) {
                return shapes.kind() == ShapeKind.POINT
                        ? new Hit(Chip.of(scene.design()).netOf(owner), owner, cell)
                        : new Hit(owner, Hit.NONE, cell);
            }
        }
        return new Hit(Hit.NONE, Hit.NONE, cell);
    }

    private static int nearest(ShapeIndex shapes, Viewport spot) {
        int owner = Hit.NONE;
        double least = REACH;
        for (int shape : shapes.visible(spot)) {
            double x1 = spot.screenX(shapes.x1(shape)) - REACH;
            double y1 = spot.screenY(shapes.y1(shape)) - REACH;
            double x2 = spot.screenX(shapes.x2(shape)) - REACH;
            double y2 = spot.screenY(shapes.y2(shape)) - REACH;
            double distance = shapes.kind() == ShapeKind.BENT
                    ? Math.min(distanceFromOrigin(x1, y1, x2, y1), distanceFromOrigin(x2, y1, x2, y2))
                    : distanceFromOrigin(x1, y1, x2, y2);
            if (distance < least) {
                least = distance;
                owner = shapes.owner(shape);
            }
        }
        return owner;
    }

    private static double distanceFromOrigin(double x1, double y1, double x2, double y2) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double squared = dx * dx + dy * dy;
        double along = squared == 0 ? 0 : Math.max(0, Math.min(1, -(x1 * dx + y1 * dy) / squared));
        double x = x1 + along * dx;
        double y = y1 + along * dy;
        return Math.sqrt(x * x + y * y);
    }

    /** A moved cell if there is one here, else the smallest cell: a macro must not hide the cells on top of it. */
    private int cellAt(double x, double y) {
        Set<Integer> moved = new HashSet<>();
        for (CellMark cell : scene.highlight().movedCells()) {
            Box place = cell.place();
            if (x >= place.minX() && x <= place.maxX() && y >= place.minY() && y <= place.maxY()) {
                return cell.cell();
            }
            moved.add(cell.cell());
        }
        Design design = scene.design();
        ShapeIndex cells = scene.index().cells();
        return Arrays.stream(cells.visible(scene.index().square().localize(new Viewport(x, y, 1, 0, 0))))
                .mapToObj(cells::owner)
                .filter(cell -> !moved.contains(cell))
                .min(Comparator.comparingDouble(cell -> design.cellWidth(cell) * design.cellHeight(cell)))
                .orElse(Hit.NONE);
    }
}

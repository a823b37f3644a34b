package org.steinwire.analysis.internal.draw;

import java.util.List;
import java.util.stream.Stream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;

/** An estimate's cells, pins and wires, indexed by place so that any part of it can be drawn quickly. Thread-safe. */
public final class LayoutIndex {
    private final Estimate estimate;
    private final Square square;
    private final Shapes cells;
    private final Wires wires;

    /** Rebuilds every net's tree, so this takes longer than the estimate did. */
    public LayoutIndex(Estimate estimate, Workers workers, Progress progress) {
        this.estimate = estimate;
        Design design = estimate.design();
        square = Square.around(design.bounds());
        ShapeList boxes = new ShapeList(square, Form.BOX, design.cellCount());
        for (int cell = 0; cell < design.cellCount(); cell++) {
            double x = design.cellX(cell);
            double y = design.cellY(cell);
            boxes.add(cell, x, y, x + design.cellWidth(cell), y + design.cellHeight(cell));
        }
        cells = new Shapes(Form.BOX, List.of(boxes));
        wires = new Wires(estimate, estimate.nets(), NetTrees.of(estimate), workers, progress);
    }

    public Estimate estimate() {
        return estimate;
    }

    /** Does now what the first picture of the whole design would otherwise have to wait for. */
    public void prepareOverview() {
        Stream.of(cells, wires.of(Overlay.STEINER))
                .filter(shapes -> shapes.size() > Visible.MOST_READ)
                .forEach(Shapes::density);
    }

    /** Indexes now what the first close-up would otherwise have to wait for. */
    public void prepareCloseUps() {
        wires.pins();
        wires.steinerPoints();
        wires.of(Overlay.MST);
    }

    Square square() {
        return square;
    }

    Shapes cells() {
        return cells;
    }

    Wires wires() {
        return wires;
    }
}

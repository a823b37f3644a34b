package org.steinwire.render.internal.index;

import java.util.List;
import java.util.stream.Stream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.trees.NetTrees;
import org.steinwire.analysis.internal.trees.TreeConsumer;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;

/** An estimate's cells, pins and wires, indexed by place so that any part of it can be drawn quickly. Thread-safe. */
public final class LayoutIndex {
    private final Estimate estimate;
    private final Workers workers;
    private final Square square;
    private final ShapeIndex cells;
    private final NetShapes wires;

    /** Rebuilds every net's tree, so this takes longer than the estimate did. */
    public LayoutIndex(Estimate estimate, Workers workers, Progress progress) {
        this(estimate, workers, List.of(), progress);
    }

    /** The same, in a pass over the trees that also feeds the {@code others}. */
    public LayoutIndex(Estimate estimate, Workers workers, List<TreeConsumer> others, Progress progress) {
        this.estimate = estimate;
        this.workers = workers;
        Design design = estimate.design();
        square = Square.around(design.bounds());
        ShapeList boxes = new ShapeList(square, ShapeKind.BOX, design.cellCount());
        for (int cell = 0; cell < design.cellCount(); cell++) {
            double x = design.cellX(cell);
            double y = design.cellY(cell);
            boxes.add(cell, x, y, x + design.cellWidth(cell), y + design.cellHeight(cell));
        }
        cells = new ShapeIndex(ShapeKind.BOX, List.of(boxes));
        wires = new NetShapes(estimate, estimate.nets(), NetTrees.of(estimate), workers, others, progress);
    }

    public Estimate estimate() {
        return estimate;
    }

    /** Does now what the first picture of the whole design would otherwise have to wait for. */
    public void prepareOverview() {
        Stream.of(cells, wires.of(WireKind.STEINER))
                .filter(shapes -> shapes.size() > VisibleShapes.MOST_READ)
                .forEach(ShapeIndex::density);
    }

    /** Indexes now what the first close-up would otherwise have to wait for. */
    public void prepareCloseUps() {
        wires.pins();
        wires.steinerPoints();
        wires.of(WireKind.MST);
    }

    /** The threads that drawing this design may use. */
    public Workers workers() {
        return workers;
    }

    public Square square() {
        return square;
    }

    public ShapeIndex cells() {
        return cells;
    }

    public NetShapes wires() {
        return wires;
    }
}

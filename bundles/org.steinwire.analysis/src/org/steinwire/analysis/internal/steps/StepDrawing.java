package org.steinwire.analysis.internal.steps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.steinwire.analysis.internal.draw.Colors;
import org.steinwire.analysis.internal.draw.Labels;
import org.steinwire.analysis.internal.draw.Painter;
import org.steinwire.analysis.internal.draw.Palette;
import org.steinwire.analysis.internal.draw.Pen;
import org.steinwire.analysis.internal.draw.Segments;
import org.steinwire.analysis.internal.draw.Sketch;
import org.steinwire.analysis.internal.draw.Viewport;
import org.steinwire.solver.SteinerTree;
import org.steinwire.solver.Step;

/** Draws a step: its tree, the sets that would gain, and the points that were added, removed and moved. */
public final class StepDrawing {
    private static final int MOST_NAMES = 60;
    private static final int MOST_SETS = 400;
    private static final int LABEL_ROOM = 120;
    private static final double NAME_DISTANCE = 21;
    private static final double RING = 10;
    private static final double CROSS = 5;

    private final Sketch sketch;
    private final Painter painter;
    private final Palette palette;
    private final Labels labels;
    private final List<Sketch.KeyItem> key = new ArrayList<>();

    private StepDrawing(Sketch sketch) {
        this.sketch = sketch;
        painter = sketch.painter();
        palette = sketch.palette();
        labels = new Labels(painter, sketch.view(), palette);
    }

    /** Paints the step, with the node at one position of its tree {@code lit}. */
    public static void paint(Sketch sketch, Step step, OptionalInt lit) {
        StepDrawing drawing = new StepDrawing(sketch);
        SteinerTree tree = step.tree();
        List<Step.Candidate> sets = drawing.inSight(tree, step.candidates());
        lit.ifPresent(node -> drawing.light(sketch.x(tree, node), sketch.y(tree, node)));
        drawing.sets(tree, sets);
        drawing.mark("Added", step.added(), drawing::ring);
        drawing.moves(step.moved());
        sketch.edges(tree, Pen.solid(sketch.palette().steiner(), 2));
        drawing.gains(tree, sets);
        int[] inSight = sketch.markable(tree);
        drawing.names(tree, inSight.length <= MOST_NAMES ? Arrays.stream(inSight) : lit.stream());
        sketch.nodes(tree);
        drawing.mark(
                "Proposed",
                sets.stream()
                        .filter(Step.Candidate::chosen)
                        .flatMap(set -> set.steinerPoints().stream())
                        .toList(),
                drawing::plus);
        drawing.mark("Removed", step.removed(), drawing::cross);
        sketch.key(drawing.key);
    }

    /** The taken sets come first, so that their gains get the free places. */
    private List<Step.Candidate> inSight(SteinerTree tree, List<Step.Candidate> sets) {
        return sets.stream()
                .filter(set -> set.positions().stream()
                        .anyMatch(node -> sketch.shows(sketch.x(tree, node), sketch.y(tree, node))))
                .sorted(Comparator.comparing(set -> !set.chosen()))
                .limit(MOST_SETS)
                .toList();
    }

    private void sets(SteinerTree tree, List<Step.Candidate> sets) {
        Pen taken = Pen.solid(Colors.mix(palette.background(), palette.mst(), 0.55), 12);
        Pen passed = new Pen(Colors.mix(palette.background(), palette.hpwl(), 0.5), 8, 3);
        sketch.edges(tree, edgesOf(tree, sets, false), passed);
        sketch.edges(tree, edgesOf(tree, sets, true), taken);
        if (!sets.isEmpty()) {
            key.add(sketch.wireItem("Set taken", taken));
            key.add(sketch.wireItem("Overlaps a better set", passed));
        }
    }

    private static IntStream edgesOf(SteinerTree tree, List<Step.Candidate> sets, boolean chosen) {
        return sets.stream()
                .filter(set -> set.chosen() == chosen)
                .flatMap(set ->
                        set.positions().stream().filter(node -> set.positions().contains(tree.parent(node))))
                .mapToInt(Integer::intValue)
                .distinct();
    }

    private void gains(SteinerTree tree, List<Step.Candidate> sets) {
        for (Step.Candidate set : sets) {
            double x = set.positions().stream()
                    .mapToDouble(node -> sketch.x(tree, node))
                    .average()
                    .orElseThrow();
            double y = set.positions().stream()
                    .mapToDouble(node -> sketch.y(tree, node))
                    .average()
                    .orElseThrow();
            String gain = "gain " + new BigDecimal(set.gain(), new MathContext(3));
            labels.small(gain, x, y + NAME_DISTANCE, LABEL_ROOM, set.chosen() ? palette.mst() : palette.mutedText());
        }
    }

    private void names(SteinerTree tree, IntStream nodes) {
        nodes.forEach(node -> {
            double angle = freeDirection(tree, node);
            double x = sketch.x(tree, node) + NAME_DISTANCE * Math.cos(angle);
            double y = sketch.y(tree, node) + NAME_DISTANCE * Math.sin(angle);
            labels.small(NodeTable.nodeName(tree, node), x, y, LABEL_ROOM, palette.text());
        });
    }

    /** The middle of the widest gap between a node's edges. */
    private double freeDirection(SteinerTree tree, int node) {
        double[] angles = IntStream.range(0, tree.size())
                .filter(other -> tree.parent(other) == node || tree.parent(node) == other)
                .mapToDouble(other -> Math.atan2(
                        sketch.y(tree, other) - sketch.y(tree, node), sketch.x(tree, other) - sketch.x(tree, node)))
                .sorted()
                .toArray();
        double widest = 0;
        double middle = 0;
        for (int i = 0; i < angles.length; i++) {
            double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
            if (gap > widest) {
                widest = gap;
                middle = angles[i] + gap / 2;
            }
        }
        return middle;
    }

    private void moves(List<Step.Move> moves) {
        Viewport view = sketch.view();
        Segments trails = new Segments(view);
        moves.forEach(move -> trails.add(
                view.screenX(move.from().x()),
                view.screenY(move.from().y()),
                view.screenX(move.to().x()),
                view.screenY(move.to().y())));
        trails.paint(painter, new Pen(palette.accent(), 2, 3));
        mark("Moved", moves.stream().map(Step.Move::to).toList(), this::frame);
    }

    private void mark(String meaning, List<Step.Point> points, Sketch.Sample sample) {
        for (Step.Point point : points) {
            double x = sketch.view().screenX(point.x());
            double y = sketch.view().screenY(point.y());
            if (sketch.shows(x, y)) {
                sample.paint(x, y);
            }
        }
        if (!points.isEmpty()) {
            key.add(new Sketch.KeyItem(meaning, sample));
        }
    }

    private void light(double x, double y) {
        if (sketch.shows(x, y)) {
            painter.fillCircle(x, y, 1.6 * RING, palette.accent());
            painter.fillCircle(x, y, 1.6 * RING - 3, Colors.mix(palette.background(), palette.accent(), 0.3));
        }
    }

    private void ring(double x, double y) {
        painter.fillCircle(x, y, RING, palette.routed());
        painter.fillCircle(x, y, RING - 2.5, palette.background());
    }

    private void frame(double x, double y) {
        painter.strokeRect(x - RING + 2, y - RING + 2, 2 * RING - 4, 2 * RING - 4, Pen.solid(palette.accent(), 2));
    }

    private void plus(double x, double y) {
        painter.lines(
                new double[] {x - CROSS, y, x + CROSS, y, x, y - CROSS, x, y + CROSS}, Pen.solid(palette.text(), 2));
    }

    private void cross(double x, double y) {
        painter.lines(
                new double[] {x - CROSS, y - CROSS, x + CROSS, y + CROSS, x - CROSS, y + CROSS, x + CROSS, y - CROSS},
                Pen.solid(palette.mst(), 3));
    }
}

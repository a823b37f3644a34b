package org.steinwire.analysis.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.steinwire.layout.Box;

/**
 * One view of a scene, with the level of detail that suits it. Making it does the slow work; painting it is quick,
 * because no stratum paints more than {@link #MOST_PAINTED} shapes.
 *
 * <p>From afar, one kind of wire is shaded by density. Nearer, the other kinds and the pins join it. Close up, wires
 * are lines with Steiner points and labels.
 */
final class Pane {
    static final int MOST_PAINTED = 3000;

    /** Wires are told apart while those that end in sight cover no more than this share of the picture. */
    private static final double LEGIBLE_INK = 0.4;
    /** The pixels that each pin needs to itself, on average, to be worth showing. */
    private static final int ROOM_FOR_A_PIN = 60;

    private static final int ROOM_FOR_A_BOLD_PIN = 1500;
    private static final double DIMMED = 0.25;
    private static final double PASSING = 0.3;

    private final Scene scene;
    private final Palette palette;
    private final Viewport view;
    private final Strata strata;
    private final HitTester hits;
    private final Annotations annotations;
    private final Legend legend;

    Pane(Scene scene, Viewport view, Coverage coverage) {
        this.scene = scene;
        this.palette = scene.palette();
        this.view = view;
        strata = new Strata(view, coverage);
        hits = new HitTester(scene);
        annotations = new Annotations(scene);
        legend = new Legend(scene);
        addDie();
        addCells();
        Optional<Layer> layer = scene.options().layer();
        layer.ifPresent(map -> strata.add((painter, now) -> map.paint(painter, now, palette)));
        addNets(scene.highlight().isEmpty() && layer.isEmpty() ? 1 : DIMMED);
        if (!scene.highlight().isEmpty()) {
            scene.highlight().movedCells().forEach(this::addMovedCell);
            addHighlight(scene.highlight().wires());
        }
    }

    void paint(Painter painter, Viewport now) {
        painter.fillRect(0, 0, now.width(), now.height(), palette.background());
        strata.marks().forEach(mark -> mark.paint(painter, now));
        Labels labels = new Labels(painter, now, palette);
        legend.paint(painter, now, labels);
        annotations.paint(now, labels);
    }

    List<Raster> rasters() {
        return strata.rasters();
    }

    Hit hit(Viewport now, double x, double y) {
        return hits.at(now, x, y);
    }

    private Visible visible(Shapes shapes) {
        return Visible.in(view, scene.index().square(), shapes);
    }

    /** How many pixels of the picture the design takes. A design of one line or point is given some breadth. */
    private double pixels() {
        Box bounds = scene.design().bounds();
        double width = Math.max(view.width() / 4.0, Math.min(view.width(), bounds.width() * view.scale()));
        double height = Math.max(view.height() / 4.0, Math.min(view.height(), bounds.height() * view.scale()));
        return width * height;
    }

    private void addDie() {
        addBox(scene.design().die(), palette.die(), Pen.solid(Colors.fade(palette.mutedText(), 0.6), 1));
    }

    private void addMovedCell(Highlight.MovedCell cell) {
        addBox(cell.place(), Colors.fade(palette.accent(), 0.3), Pen.solid(palette.accent(), 2));
        legend.showMovedCells();
    }

    private void addBox(Box box, int fill, Pen outline) {
        strata.add((painter, now) -> {
            double x = Math.max(0, now.screenX(box.minX()));
            double y = Math.max(0, now.screenY(box.maxY()));
            double width = Math.min(now.width(), now.screenX(box.maxX())) - x;
            double height = Math.min(now.height(), now.screenY(box.minY())) - y;
            if (width > 0 && height > 0) {
                painter.fillRect(x, y, width, height, fill);
            }
            Segments sides = new Segments(now);
            sides.addBox(box, now);
            sides.paint(painter, outline);
        });
    }

    private void addCells() {
        Visible cells = visible(scene.index().cells());
        if (!cells.isAtMost(MOST_PAINTED)) {
            strata.shadeAreas(cells, palette.cell());
            return;
        }
        strata.add((painter, now) -> cells.forEachBox(
                now,
                (cell, x, y, width, height) ->
                        painter.fillRect(x, y, Math.max(1, width - 1), Math.max(1, height - 1), palette.cell())));
        annotations.nameCells(cells);
    }

    private void addNets(double opacity) {
        Wires wires = scene.index().wires();
        List<Overlay> shown = shown(Overlay.MST, Overlay.STEINER, Overlay.ROUTED);
        Overlay main = shown.isEmpty() ? Overlay.STEINER : shown.get(shown.size() - 1);
        Visible mainWires = visible(wires.of(main));
        double ink = mainWires.isAtMost(pixels() / 30)
                ? mainWires.ending(view, true).segments(view).length() / pixels()
                : 1;
        if (ink > LEGIBLE_INK) {
            // Shading under a layer would only muddy the layer's colours.
            if (!shown.isEmpty() && scene.options().layer().isEmpty()) {
                strata.shadeWires(mainWires, Colors.fade(main.pen(palette).color(), opacity));
                hits.add(mainWires.shapes());
                legend.showDensity(main, shown.size() > 1);
            }
            return;
        }
        double strength = opacity * Math.max(0.5, Math.min(1, 1.15 - 2.5 * ink));
        for (Overlay overlay : shown) {
            Visible these = overlay == main ? mainWires : visible(wires.of(overlay));
            Pen pen = overlay.pen(palette).faded(strength);
            boolean sorted = these.isAtMost(MOST_PAINTED);
            if (sorted) {
                // In a close-up most wires only pass through, and would hide the nets that belong to the cells in
                // sight.
                strata.add(these.ending(view, false).asLines(pen.faded(PASSING)));
            }
            addWires(sorted ? these.ending(view, true) : these, overlay, pen);
        }
        addPoints(wires, opacity);
        if (opacity == 1 && !shown.isEmpty()) {
            annotations.nameNets(mainWires.ending(view, true), main);
        }
    }

    private List<Overlay> shown(Overlay... bottomUp) {
        return Arrays.stream(bottomUp).filter(scene::shows).toList();
    }

    private void addWires(Visible wires, Overlay overlay, Pen pen) {
        if (wires.isAtMost(MOST_PAINTED)) {
            strata.add(wires.asLines(pen));
        } else {
            strata.shadeWires(wires, pen.color());
        }
        hits.add(wires.shapes());
        legend.showWire(overlay);
    }

    private void addPoints(Wires wires, double opacity) {
        Visible pins = visible(wires.pins());
        if (!pins.isAtMost(pixels() / ROOM_FOR_A_PIN)) {
            return;
        }
        boolean roomy = pins.isAtMost(pixels() / ROOM_FOR_A_BOLD_PIN);
        int color = Colors.fade(palette.pin(), opacity * (roomy ? 1 : 0.75));
        if (!pins.isAtMost(MOST_PAINTED)) {
            strata.shadeAreas(pins, color);
        } else {
            if (scene.shows(Overlay.STEINER)) {
                int blue = Colors.fade(palette.steiner(), opacity);
                double radius = roomy ? 4 : 2;
                strata.add(visible(wires.steinerPoints())
                        .asSymbols((painter, x, y) -> Markers.diamond(painter, x, y, radius, blue)));
                legend.showSteinerPoints();
            }
            strata.add(pins.asSymbols((painter, x, y) -> painter.fillCircle(x, y, roomy ? 2.5 : 1.25, color)));
        }
        hits.add(pins.shapes());
        legend.showPins();
    }

    private void addHighlight(Wires wires) {
        Visible pins = visible(wires.pins());
        boolean roomy = pins.isAtMost(pixels() / ROOM_FOR_A_BOLD_PIN);
        for (Overlay overlay : shown(Overlay.ROUTED, Overlay.STEINER, Overlay.MST)) {
            Visible these = visible(wires.of(overlay));
            // A crowd of shaded MST edges would bury the Steiner trees.
            if (overlay != Overlay.MST || these.isAtMost(MOST_PAINTED) || !scene.shows(Overlay.STEINER)) {
                addWires(
                        these,
                        overlay,
                        roomy
                                ? overlay.boldPen(palette)
                                : overlay.boldPen(palette).thinner());
            }
        }
        if (pins.isAtMost(MOST_PAINTED)) {
            double radius = roomy ? 3 : 1;
            if (scene.shows(Overlay.STEINER)) {
                strata.add(visible(wires.steinerPoints())
                        .asSymbols((painter, x, y) -> Markers.steinerPoint(painter, x, y, radius, palette)));
                legend.showSteinerPoints();
            }
            strata.add(pins.asSymbols((painter, x, y) -> Markers.pin(painter, x, y, radius, palette)));
            hits.add(pins.shapes());
            legend.showPins();
        }
        Overlay measured = scene.shows(Overlay.STEINER) || !scene.shows(Overlay.MST) ? Overlay.STEINER : Overlay.MST;
        Visible trees = visible(wires.of(measured));
        annotations.measure(trees, measured);
        annotations.caption(
                scene.shows(Overlay.ROUTED) ? List.of(trees, visible(wires.of(Overlay.ROUTED))) : List.of(trees));
    }
}

package org.steinwire.render.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.steinwire.layout.Box;
import org.steinwire.layout.internal.chip.Chip;
import org.steinwire.render.internal.index.VisibleShapes;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Viewport;

/** Adds what a predicted wire has to reckon with: the places that are closed to it, and the shapes that it lands on. */
record ChipMarks(Scene scene, Viewport view, MarkStack marks, Legend legend) {
    private static final double BLOCKED = 0.35;

    /** The more layers are closed, the stronger the shade. */
    void addBlockages() {
        VisibleShapes blockages =
                VisibleShapes.in(view, scene.index().square(), scene.index().blockages());
        if (!blockages.isAtMost(0)) {
            int color = Colors.fade(scene.palette().mutedText(), BLOCKED);
            marks.shadeAreas(
                    blockages,
                    color,
                    Math.max(1, Chip.of(scene.design()).layers().size()));
            legend.showBox("Blockage", color, Pen.solid(color, 1));
        }
    }

    void addPinShapes(VisibleShapes pins) {
        Chip chip = Chip.of(scene.design());
        List<Box> shapes = new ArrayList<>();
        for (int pin : pins.chosen()) {
            chip.forEachPinRect(pins.shapes().owner(pin), (layer, minX, minY, maxX, maxY) -> {
                if (Math.max(maxX - minX, maxY - minY) * view.scale() >= 2
                        && shapes.size() < PreparedView.MOST_PAINTED) {
                    shapes.add(new Box(minX, minY, maxX, maxY));
                }
            });
        }
        if (!shapes.isEmpty()) {
            // Opaque, as a pin's rectangles overlap.
            int color = Colors.mix(scene.palette().cell(), scene.palette().mst(), 0.45);
            marks.add((painter, now) -> shapes.forEach(shape -> MarkStack.fill(painter, now, shape, color)));
            legend.showBox("Pin shape", color, Pen.solid(color, 1));
        }
    }
}

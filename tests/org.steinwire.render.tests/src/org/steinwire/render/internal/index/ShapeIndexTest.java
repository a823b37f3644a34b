package org.steinwire.render.internal.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.render.internal.paint.Viewport;

class ShapeIndexTest {
    private static final Square UNIT = new Square(0, 0, 1);

    /** Shapes of every size from the whole square down, with a few outside it, as a what-if makes. */
    private static ShapeIndex random(ShapeKind kind, int count) {
        Random random = new Random(count);
        ShapeList list = new ShapeList(UNIT, kind, 0);
        for (int shape = 0; shape < count; shape++) {
            double x = random.nextDouble(-0.1, 1.1);
            double y = random.nextDouble(-0.1, 1.1);
            double size = Math.pow(2, -random.nextDouble(12));
            double rise = size * random.nextDouble(kind == ShapeKind.BOX ? 0 : -1, 1);
            if (kind == ShapeKind.POINT) {
                list.addPoint(shape, x, y);
            } else {
                list.add(shape, x, y, x + size * random.nextDouble(), y + rise);
            }
        }
        return new ShapeIndex(kind, List.of(list));
    }

    @ParameterizedTest
    @EnumSource(ShapeKind.class)
    void aQueryFindsWhatAScanFinds(ShapeKind kind) {
        ShapeIndex shapes = random(kind, 5000);
        Random random = new Random(1);
        for (int query = 0; query < 200; query++) {
            Viewport view = new Viewport(
                    random.nextDouble(-0.2, 1.2),
                    random.nextDouble(-0.2, 1.2),
                    100 * Math.pow(2, random.nextDouble(9)),
                    300,
                    200);
            int[] scanned = IntStream.range(0, shapes.size())
                    .filter(shape -> isSeen(shapes, shape, view))
                    .toArray();

            assertArrayEquals(
                    scanned, Arrays.stream(shapes.visible(view)).sorted().toArray());
        }
    }

    @Test
    void aCloseUpLooksAtFewOfTheShapes() {
        assertTrue(random(ShapeKind.POINT, 100_000).countNear(new Viewport(0.5, 0.5, 10_000, 100, 100)) < 100);
    }

    @ParameterizedTest
    @EnumSource(names = {"BENT", "STRAIGHT"})
    void coverageSumsToTheLengthOfTheWires(ShapeKind kind) {
        ShapeIndex wires = random(kind, 3000);
        Viewport view = new Viewport(0.5, 0.5, 500, 400, 300);
        VisibleShapes visible = VisibleShapes.in(view, UNIT, wires);
        Coverage coverage = new Coverage(400, 300);
        visible.cover(view, coverage);

        assertEquals(1, sum(coverage) / visible.segments(view).length(), 0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"BENT", "STRAIGHT"})
    void theDensityMapHasAsMuchInkAsTheWiresThemselves(ShapeKind kind) {
        ShapeIndex wires = random(kind, 20_000);
        for (Viewport view : List.of(new Viewport(0.5, 0.5, 200, 200, 200), new Viewport(0.3, 0.6, 1500, 400, 300))) {
            Coverage sampled = new Coverage(view.width(), view.height());
            wires.density().sample(view, sampled);

            assertEquals(
                    1,
                    sum(sampled)
                            / VisibleShapes.in(view, UNIT, wires).segments(view).length(),
                    0.03);
        }
    }

    private static double sum(Coverage coverage) {
        return IntStream.range(0, coverage.width() * coverage.height())
                        .mapToDouble(pixel -> coverage.get(pixel % coverage.width(), pixel / coverage.width()))
                        .sum()
                / Coverage.FULL;
    }

    private static boolean isSeen(ShapeIndex shapes, int shape, Viewport view) {
        double x1 = shapes.x1(shape);
        double y1 = shapes.y1(shape);
        double x2 = shapes.x2(shape);
        double y2 = shapes.y2(shape);
        return shapes.kind() == ShapeKind.BENT
                ? overlaps(x1, y1, x2, y1, view) || overlaps(x2, y1, x2, y2, view)
                : overlaps(x1, y1, x2, y2, view);
    }

    private static boolean overlaps(double x1, double y1, double x2, double y2, Viewport view) {
        return view.screenX(x2) >= 0
                && view.screenX(x1) <= view.width()
                && view.screenY(Math.min(y1, y2)) >= 0
                && view.screenY(Math.max(y1, y2)) <= view.height();
    }
}

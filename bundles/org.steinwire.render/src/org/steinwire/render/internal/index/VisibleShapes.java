package org.steinwire.render.internal.index;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.steinwire.render.internal.paint.Mark;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Segments;
import org.steinwire.render.internal.paint.Viewport;

/**
 * The shapes of one kind that a viewport holds.
 *
 * @param shapes all shapes of the kind
 * @param chosen the visible ones, or none if there are too many to list
 * @param countless whether there are too many to list
 */
public record VisibleShapes(Square square, ShapeIndex shapes, int[] chosen, boolean countless) {
    /** The most shapes of a kind that a frame reads. This bounds its cost, whatever the size of the design. */
    static final int MOST_READ = 200_000;

    /** Paints a symbol at a pixel. */
    public interface Symbol {
        void paint(Painter painter, double x, double y);
    }

    /** Takes the part of a rectangle that lies in the picture or a pixel beyond it, in pixels. */
    public interface BoxVisitor {
        void visit(int owner, double x, double y, double width, double height);
    }

    public static VisibleShapes in(Viewport view, Square square, ShapeIndex shapes) {
        Viewport local = square.localize(view);
        boolean countless = shapes.isOnlyDensity() || shapes.countNear(local) > MOST_READ;
        return new VisibleShapes(square, shapes, countless ? new int[0] : shapes.visible(local), countless);
    }

    public boolean isAtMost(double count) {
        return !countless && chosen.length <= count;
    }

    /** The wires that end in the picture, or else those that only pass through it. */
    public VisibleShapes ending(Viewport view, boolean inside) {
        Viewport local = square.localize(view);
        IntPredicate ends = shape -> local.contains(shapes.x1(shape), shapes.y1(shape))
                || local.contains(shapes.x2(shape), shapes.y2(shape));
        return new VisibleShapes(
                square,
                shapes,
                Arrays.stream(chosen).filter(inside ? ends : ends.negate()).toArray(),
                countless);
    }

    /** The rectangles that are at least so many pixels wide and high. */
    public VisibleShapes atLeast(Viewport view, double width, double height) {
        double scale = square.localize(view).scale();
        IntPredicate large = shape -> (shapes.x2(shape) - shapes.x1(shape)) * scale >= width
                && (shapes.y2(shape) - shapes.y1(shape)) * scale >= height;
        return new VisibleShapes(
                square, shapes, Arrays.stream(chosen).filter(large).toArray(), countless);
    }

    /** The rectangles' outlines. */
    public Mark asOutlines(Pen pen) {
        return (painter, view) -> {
            Segments sides = new Segments(view);
            forEachBox(view, (owner, x, y, width, height) -> sides.addRect(x, y, x + width, y + height));
            sides.paint(painter, pen);
        };
    }

    public Segments segments(Viewport view) {
        Viewport local = square.localize(view);
        Segments segments = new Segments(view);
        for (int shape : chosen) {
            shapes.trace(shape, local, segments);
        }
        return segments;
    }

    public Mark asLines(Pen pen) {
        return (painter, view) -> segments(view).paint(painter, pen);
    }

    public Mark asSymbols(Symbol symbol) {
        return (painter, view) -> {
            Viewport local = square.localize(view);
            for (int shape : chosen) {
                if (local.contains(shapes.x1(shape), shapes.y1(shape))) {
                    symbol.paint(painter, local.screenX(shapes.x1(shape)), local.screenY(shapes.y1(shape)));
                }
            }
        };
    }

    public void forEachBox(Viewport view, BoxVisitor visitor) {
        Viewport local = square.localize(view);
        for (int shape : chosen) {
            double left = Math.max(-1, Math.rint(local.screenX(shapes.x1(shape))));
            double right = Math.min(view.width() + 1, Math.rint(local.screenX(shapes.x2(shape))));
            double top = Math.max(-1, Math.rint(local.screenY(shapes.y2(shape))));
            double bottom = Math.min(view.height() + 1, Math.rint(local.screenY(shapes.y1(shape))));
            if (left <= right && top <= bottom) {
                visitor.visit(shapes.owner(shape), left, top, right - left, bottom - top);
            }
        }
    }

    /** Replaces the content of {@code coverage}, whose pixels are those of the viewport, with these shapes. */
    public void cover(Viewport view, Coverage coverage) {
        if (countless) {
            shapes.density().sample(square.localize(view), coverage);
        } else {
            coverage.draw(shapes, Arrays.stream(chosen), square.localize(view));
        }
    }
}

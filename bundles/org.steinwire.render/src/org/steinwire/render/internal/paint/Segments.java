package org.steinwire.render.internal.paint;

import java.util.Arrays;
import org.steinwire.layout.Box;

/**
 * A batch of segments for {@link Painter#lines}, cut to the picture. Back ends lose precision and speed on lines that
 * run far outside it, as most do at a high zoom.
 */
public final class Segments {
    private final int width;
    private final int height;
    private double[] ends = new double[64];
    private int used;
    private double length;

    public Segments(Viewport view) {
        width = view.width();
        height = view.height();
    }

    /** Adds a wire between two pixels: straight, or bent so that it leaves its left end horizontally. */
    public void addWire(double x1, double y1, double x2, double y2, boolean bent) {
        if (!bent) {
            add(x1, y1, x2, y2);
        } else if (x1 > x2) {
            addWire(x2, y2, x1, y1, true);
        } else {
            add(x1, y1, x2, y1);
            add(x2, y1, x2, y2);
        }
    }

    /** Adds the outline of a box of the design. */
    public void addBox(Box box, Viewport view) {
        addRect(view.screenX(box.minX()), view.screenY(box.maxY()), view.screenX(box.maxX()), view.screenY(box.minY()));
    }

    /** Adds the outline of a rectangle of pixels. */
    public void addRect(double left, double top, double right, double bottom) {
        add(left, top, right, top);
        add(right, top, right, bottom);
        add(left, bottom, right, bottom);
        add(left, top, left, bottom);
    }

    /** Adds the part of a segment that lies in the picture, if it has a length. */
    public void add(double x1, double y1, double x2, double y2) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double from = Math.max(0, Math.max(enters(x1, dx, width), enters(y1, dy, height)));
        double to = Math.min(1, 1 - Math.max(enters(x2, -dx, width), enters(y2, -dy, height)));
        if (from >= to || dx == 0 && dy == 0) {
            return;
        }
        if (used == ends.length) {
            ends = Arrays.copyOf(ends, 2 * used);
        }
        ends[used++] = x1 + from * dx;
        ends[used++] = y1 + from * dy;
        ends[used++] = x1 + to * dx;
        ends[used++] = y1 + to * dy;
        length += (to - from) * Math.sqrt(dx * dx + dy * dy);
    }

    /** The share of a move after which a coordinate first lies between 0 and {@code limit}; above 1 if it never does. */
    private static double enters(double start, double move, int limit) {
        if (move == 0) {
            return start >= 0 && start <= limit ? 0 : 2;
        }
        return ((move > 0 ? 0 : limit) - start) / move;
    }

    /** The total length in pixels. */
    public double length() {
        return length;
    }

    public void clear() {
        used = 0;
        length = 0;
    }

    public double[] toArray() {
        return Arrays.copyOf(ends, used);
    }

    public void paint(Painter painter, Pen pen) {
        if (used > 0) {
            painter.lines(toArray(), pen);
        }
    }
}

package org.steinwire.render.internal.scene;

import java.util.DoubleSummaryStatistics;
import org.steinwire.layout.Box;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.index.Square;
import org.steinwire.render.internal.paint.Viewport;

/**
 * The part of a design that shows some nets.
 *
 * @param extent the box around their pins, and around the routed wires of a few
 * @param padding what is shown around that box, in the design's unit
 */
public record CloseUp(Box extent, double padding) {
    /** Leaves room for the nets' captions. */
    private static final int MARGIN = 56;
    /** A close-up spans at least this many heights of a cell, so that a tiny net is seen among its neighbours. */
    private static final int FEWEST_ROWS = 5;

    private static final int FEW_NETS = 100;
    private static final double LEAST_SHARE = 0.0005;

    /** The close-up of these nets, or the whole design if they have none. */
    public static CloseUp of(Design design, int[] nets) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        int anyCell = -1;
        for (int net : nets) {
            for (int pin = design.firstPin(net); pin < design.firstPin(net) + design.pinCount(net); pin++) {
                xs.accept(design.pinX(pin));
                ys.accept(design.pinY(pin));
                anyCell = anyCell < 0 ? design.pinCell(pin) : anyCell;
            }
            if (nets.length <= FEW_NETS) {
                design.forEachWire(net, (x1, y1, x2, y2) -> {
                    xs.accept(x1);
                    xs.accept(x2);
                    ys.accept(y1);
                    ys.accept(y2);
                });
            }
        }
        if (xs.getCount() == 0) {
            return new CloseUp(design.bounds(), 0);
        }
        double side = Square.around(design.bounds()).side();
        double rows = anyCell < 0 ? 0 : Math.min(side / FEWEST_ROWS, FEWEST_ROWS * design.cellHeight(anyCell));
        double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        double grow = Math.max(0, Math.max(rows, side * LEAST_SHARE) - span) / 2;
        return new CloseUp(new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()), grow);
    }

    public Viewport into(int width, int height) {
        return Viewport.fit(
                extent.minX() - padding,
                extent.minY() - padding,
                extent.maxX() + padding,
                extent.maxY() + padding,
                width,
                height,
                MARGIN);
    }
}

package org.steinwire.layout.internal.lef;

import java.util.Arrays;
import org.steinwire.layout.internal.model.DoubleColumn;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.tech.RectVisitor;
import org.steinwire.layout.internal.text.StatementLexer;

/** The points of one shape, which it turns into rectangles. It is reused for the next shape. */
public final class Outline {
    /** A polygon with more corners counts as its bounding box, so that no shape costs much more than its text. */
    private static final int MOST_CORNERS = 256;
    /** Likewise for the copies of an array. */
    private static final int MOST_COPIES = 64;

    private final DoubleColumn xs = new DoubleColumn();
    private final DoubleColumn ys = new DoubleColumn();
    private Extent extent = new Extent();

    /** The copies of "DO columns BY rows STEP x y". */
    public record Repeat(long columns, long rows, double stepX, double stepY) {
        public static final Repeat ONCE = new Repeat(1, 1, 0, 0);

        /** Reads from after the DO, in a file with this many units to the micrometre. */
        public static Repeat read(StatementLexer in, double units) {
            long columns = in.count("the number of columns");
            in.expect("BY");
            long rows = in.count("the number of rows");
            LefPoint step = in.accept("STEP") ? LefSyntax.point(in) : new LefPoint(0, 0);
            return new Repeat(columns, rows, step.x() / units, step.y() / units);
        }

        double copies() {
            return (double) columns * rows;
        }

        /** A visitor that passes on every copy of each rectangle. */
        public RectVisitor into(RectVisitor target) {
            if (copies() > MOST_COPIES) {
                double dx = (columns - 1) * stepX;
                double dy = (rows - 1) * stepY;
                return (layer, minX, minY, maxX, maxY) -> target.visit(
                        layer,
                        minX + Math.min(0, dx),
                        minY + Math.min(0, dy),
                        maxX + Math.max(0, dx),
                        maxY + Math.max(0, dy));
            }
            return (layer, minX, minY, maxX, maxY) -> {
                for (int copy = 0; copy < copies(); copy++) {
                    double dx = copy % columns * stepX;
                    double dy = copy / columns * stepY;
                    target.visit(layer, minX + dx, minY + dy, maxX + dx, maxY + dy);
                }
            };
        }
    }

    public void clear() {
        xs.clear();
        ys.clear();
        extent = new Extent();
    }

    public void add(double x, double y) {
        xs.add(x);
        ys.add(y);
        extent.add(x, y);
    }

    public Extent extent() {
        return extent;
    }

    /** Covers a rectangle given by two corners, or a polygon, which is cut into a band between each two heights. */
    public void fill(int layer, RectVisitor target) {
        int count = xs.size();
        if (count <= 2 || count > MOST_CORNERS) {
            target.visit(layer, extent.minX(), extent.minY(), extent.maxX(), extent.maxY());
            return;
        }
        double[] heights = new double[count];
        Arrays.setAll(heights, ys::get);
        Arrays.sort(heights);
        double[] crossings = new double[count];
        for (int band = 1; band < count; band++) {
            int found =
                    heights[band] > heights[band - 1] ? cross((heights[band - 1] + heights[band]) / 2, crossings) : 0;
            for (int i = 1; i < found; i += 2) {
                target.visit(layer, crossings[i - 1], heights[band - 1], crossings[i], heights[band]);
            }
        }
    }

    /** Covers a path of this width, which runs on by half of it at each end. */
    void stroke(int layer, double width, RectVisitor target) {
        double half = width / 2;
        for (int to = Math.min(1, xs.size() - 1); to < xs.size(); to++) {
            int from = Math.max(0, to - 1);
            target.visit(
                    layer,
                    Math.min(xs.get(from), xs.get(to)) - half,
                    Math.min(ys.get(from), ys.get(to)) - half,
                    Math.max(xs.get(from), xs.get(to)) + half,
                    Math.max(ys.get(from), ys.get(to)) + half);
        }
    }

    /** Finds where the polygon's edges cross a height, from left to right, and gives their number. */
    private int cross(double y, double[] crossings) {
        int found = 0;
        for (int to = 0, from = xs.size() - 1; to < xs.size(); from = to++) {
            if (ys.get(from) < y != ys.get(to) < y) {
                double share = (y - ys.get(from)) / (ys.get(to) - ys.get(from));
                crossings[found++] = xs.get(from) + share * (xs.get(to) - xs.get(from));
            }
        }
        Arrays.sort(crossings, 0, found);
        return found;
    }
}

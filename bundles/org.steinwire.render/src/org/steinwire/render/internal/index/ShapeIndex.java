package org.steinwire.render.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.steinwire.render.internal.paint.Segments;
import org.steinwire.render.internal.paint.Viewport;

/**
 * Immutable shapes of one kind, indexed by place.
 *
 * <p>The index is a stack of grids over the design's {@link Square}, each twice as fine as the one before. A shape is
 * filed once: in the finest grid whose buckets are no smaller than it, under its lower left corner. Shapes are stored in
 * bucket order, so a query reads one run of them per grid row, and can count them without reading any.
 *
 * <p>Coordinates, and the viewports that the methods take, are {@linkplain Square#localize local} to the square.
 */
public final class ShapeIndex {
    private static final int FINEST_LEVEL = 10;
    private static final int SHAPES_PER_BUCKET = 4;

    private final ShapeKind kind;
    private final int stride;
    private final int levels;
    private final float[] coordinates;
    private final int[] owners;
    private final int[] bucketStart;
    private final Optional<DensityMap> onlyDensity;
    private final Lazy<DensityMap> density = new Lazy<>(this::sumDensity);

    /** Takes the shapes from {@code start} up to {@code end}. */
    private interface RunVisitor {
        void visit(int start, int end);
    }

    ShapeIndex(ShapeKind kind, List<ShapeList> lists) {
        this(kind, lists, Optional.empty());
    }

    /** Stands for shapes that were not kept. At any zoom they are too many to list. */
    static ShapeIndex of(DensityMap density) {
        return new ShapeIndex(density.kind(), List.of(), Optional.of(density));
    }

    private ShapeIndex(ShapeKind kind, List<ShapeList> lists, Optional<DensityMap> onlyDensity) {
        this.kind = kind;
        this.onlyDensity = onlyDensity;
        stride = kind.stride();
        owners = new int[lists.stream().mapToInt(ShapeList::size).sum()];
        coordinates = new float[owners.length * stride];
        int finest = 0;
        while (finest < FINEST_LEVEL && SHAPES_PER_BUCKET << 2 * finest < owners.length) {
            finest++;
        }
        levels = finest + 1;
        bucketStart = new int[firstBucket(levels) + 1];
        sort(lists);
    }

    private void sort(List<ShapeList> lists) {
        for (ShapeList list : lists) {
            for (int shape = 0; shape < list.size(); shape++) {
                bucketStart[bucket(list.coordinates(), shape * stride) + 1]++;
            }
        }
        for (int bucket = 1; bucket < bucketStart.length; bucket++) {
            bucketStart[bucket] += bucketStart[bucket - 1];
        }
        int[] next = bucketStart.clone();
        for (ShapeList list : lists) {
            float[] source = list.coordinates();
            for (int shape = 0; shape < list.size(); shape++) {
                int place = next[bucket(source, shape * stride)]++;
                owners[place] = list.owner(shape);
                for (int i = 0; i < stride; i++) {
                    coordinates[place * stride + i] = source[shape * stride + i];
                }
            }
        }
    }

    private int bucket(float[] source, int at) {
        float bottom = Math.min(source[at + 1], source[at + stride - 1]);
        float extent =
                Math.max(source[at + stride - 2] - source[at], Math.abs(source[at + stride - 1] - source[at + 1]));
        int level = Math.max(0, Math.min(levels - 1, -Math.getExponent(extent) - 1));
        return firstBucket(level) + (slot(bottom, level) << level) + slot(source[at], level);
    }

    private static int firstBucket(int level) {
        return ((1 << 2 * level) - 1) / 3;
    }

    /** The row or column of a coordinate. What lies outside the square is filed at its edge. */
    private static int slot(double coordinate, int level) {
        return Math.max(0, Math.min((1 << level) - 1, (int) (coordinate * (1 << level))));
    }

    public ShapeKind kind() {
        return kind;
    }

    int size() {
        return owners.length;
    }

    public int owner(int shape) {
        return owners[shape];
    }

    public double x1(int shape) {
        return coordinates[shape * stride];
    }

    public double y1(int shape) {
        return coordinates[shape * stride + 1];
    }

    public double x2(int shape) {
        return coordinates[shape * stride + stride - 2];
    }

    public double y2(int shape) {
        return coordinates[shape * stride + stride - 1];
    }

    float[] coordinates() {
        return coordinates;
    }

    boolean isOnlyDensity() {
        return onlyDensity.isPresent();
    }

    DensityMap density() {
        return onlyDensity.orElseGet(density::get);
    }

    private DensityMap sumDensity() {
        DensitySum sum = new DensitySum(kind);
        sum.add(coordinates, size());
        return sum.finish();
    }

    /** How many shapes {@link #visible} would have to look at. Its own cost does not depend on that number. */
    int countNear(Viewport view) {
        int[] count = {0};
        forEachRun(view, (start, end) -> count[0] += end - start);
        return count[0];
    }

    /** The shapes that reach into the viewport. A slanted wire counts if its bounding box does. */
    public int[] visible(Viewport view) {
        double left = view.designX(0);
        double right = view.designX(view.width());
        double bottom = view.designY(view.height());
        double top = view.designY(0);
        int[] found = new int[countNear(view)];
        int[] count = {0};
        forEachRun(view, (start, end) -> {
            for (int shape = start; shape < end; shape++) {
                if (reaches(shape, left, bottom, right, top)) {
                    found[count[0]++] = shape;
                }
            }
        });
        return Arrays.copyOf(found, count[0]);
    }

    private boolean reaches(int shape, double left, double bottom, double right, double top) {
        double y1 = y1(shape);
        double y2 = y2(shape);
        if (x1(shape) > right || x2(shape) < left || y1 > top && y2 > top || y1 < bottom && y2 < bottom) {
            return false;
        }
        return kind != ShapeKind.BENT || y1 >= bottom && y1 <= top || x2(shape) <= right;
    }

    private void forEachRun(Viewport view, RunVisitor visitor) {
        for (int level = 0; level < levels; level++) {
            // A shape can reach one bucket beyond its own, to the right and upwards.
            int firstColumn = Math.max(0, slot(view.designX(0), level) - 1);
            int lastColumn = slot(view.designX(view.width()), level);
            int firstRow = Math.max(0, slot(view.designY(view.height()), level) - 1);
            int lastRow = slot(view.designY(0), level);
            for (int row = firstRow; row <= lastRow; row++) {
                int rowStart = firstBucket(level) + (row << level);
                visitor.visit(bucketStart[rowStart + firstColumn], bucketStart[rowStart + lastColumn + 1]);
            }
        }
    }

    /** Adds a wire's one or two legs, in pixels. */
    public void trace(int shape, Viewport view, Segments segments) {
        double x1 = view.screenX(x1(shape));
        double y1 = view.screenY(y1(shape));
        double x2 = view.screenX(x2(shape));
        double y2 = view.screenY(y2(shape));
        segments.addWire(x1, y1, x2, y2, kind == ShapeKind.BENT);
    }
}

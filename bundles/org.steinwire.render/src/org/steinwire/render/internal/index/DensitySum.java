package org.steinwire.render.internal.index;

import java.util.stream.IntStream;
import org.steinwire.render.internal.paint.Viewport;

/** Adds shapes to a {@link DensityMap} without keeping them. Any thread may add, and the order makes no difference. */
final class DensitySum {
    private static final int FINEST = DensityMap.FINEST;
    private static final Viewport WHOLE = new Viewport(0.5, 0.5, FINEST, FINEST, FINEST);

    private final ShapeKind kind;
    private final Coverage coverage = new Coverage(FINEST, FINEST);

    DensitySum(ShapeKind kind) {
        this.kind = kind;
    }

    synchronized void add(float[] coordinates, int shapes) {
        coverage.add(kind, coordinates, IntStream.range(0, shapes), WHOLE);
    }

    /** Ask only once. */
    synchronized DensityMap finish() {
        coverage.finish(kind);
        return new DensityMap(kind, coverage);
    }
}

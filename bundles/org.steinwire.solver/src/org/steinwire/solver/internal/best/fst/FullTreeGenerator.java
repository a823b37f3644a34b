package org.steinwire.solver.internal.best.fst;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.IndexSort;

/**
 * Generates a net's full trees of three or more terminals. A large net is cut into overlapping tiles, which keeps the
 * work linear and loses only trees that are wider than the overlap.
 */
public final class FullTreeGenerator {
    private static final int MAX_TILE = 400;

    /** Each half of a cut reaches about this many rows of terminals into the other. */
    private static final double OVERLAP_ROWS = 2;

    private static final Map<Geometry, TileSearch> SEARCHES =
            Map.of(Geometry.RECTILINEAR, CombGenerator::generate, Geometry.EUCLIDEAN, BranchGenerator::generate);

    private final Geometry geometry;
    private final Cancellation cancellation;
    private final IndexSort sort = new IndexSort();

    /** One metric's generator. It tells whether it found all that a shortest tree may need. */
    @FunctionalInterface
    private interface TileSearch {
        boolean generate(Tile tile, FullTreePool pool, Cancellation cancellation);
    }

    public FullTreeGenerator(Geometry geometry, Cancellation cancellation) {
        this.geometry = geometry;
        this.cancellation = cancellation;
    }

    /**
     * Adds full trees on terminals at distinct positions.
     *
     * @return whether these and the edges of any minimum spanning tree are proven to hold a shortest tree
     */
    public boolean generate(double[] xs, double[] ys, FullTreePool pool) {
        return generate(xs, ys, IntStream.range(0, xs.length).toArray(), pool);
    }

    private boolean generate(double[] xs, double[] ys, int[] pins, FullTreePool pool) {
        cancellation.check();
        int[] byX = sorted(pins, xs);
        if (pins.length <= MAX_TILE) {
            return SEARCHES.get(geometry).generate(new Tile(geometry, xs, ys, byX), pool, cancellation);
        }
        int[] byY = sorted(pins, ys);
        int[] order = middleSpan(byX, xs) > middleSpan(byY, ys) ? byX : byY;
        int half = pins.length / 2 + (int) (OVERLAP_ROWS * Math.sqrt(pins.length));
        generate(xs, ys, Arrays.copyOfRange(order, 0, half), pool);
        generate(xs, ys, Arrays.copyOfRange(order, pins.length - half, pins.length), pool);
        return false;
    }

    private int[] sorted(int[] pins, double[] coordinates) {
        double[] keys = new double[pins.length];
        Arrays.setAll(keys, i -> coordinates[pins[i]]);
        int[] order = sort.order(keys, keys.length);
        int[] sorted = new int[pins.length];
        Arrays.setAll(sorted, i -> pins[order[i]]);
        return sorted;
    }

    /** The extent of the middle half of the pins, which a far pin does not sway. */
    private static double middleSpan(int[] sorted, double[] coordinates) {
        return coordinates[sorted[3 * sorted.length / 4]] - coordinates[sorted[sorted.length / 4]];
    }
}

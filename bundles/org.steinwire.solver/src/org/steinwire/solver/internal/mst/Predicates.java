package org.steinwire.solver.internal.mst;

/**
 * The two questions that a Delaunay triangulation asks, answered exactly: in doubles where their error bound allows,
 * else in expansions. Coordinates are whole numbers of at most {@link #BITS} bits, so no product leaves the range.
 */
final class Predicates {
    static final int BITS = 200;

    /** Above the relative rounding error of either determinant, which is at most 11 half-ulps. */
    private static final double ERROR_BOUND = 0x1p-49;

    private final Expansion[] dx = {new Expansion(), new Expansion(), new Expansion()};
    private final Expansion[] dy = {new Expansion(), new Expansion(), new Expansion()};
    private final Expansion cross = new Expansion();
    private final Expansion lift = new Expansion();
    private final Expansion determinant = new Expansion();
    private double[] xs;
    private double[] ys;

    void use(double[] pointXs, double[] pointYs) {
        xs = pointXs;
        ys = pointYs;
    }

    /** Whether a, b, c turn strictly counter-clockwise. */
    boolean turnsLeft(int a, int b, int c) {
        double left = (xs[a] - xs[c]) * (ys[b] - ys[c]);
        double right = (ys[a] - ys[c]) * (xs[b] - xs[c]);
        if (Math.abs(left - right) >= ERROR_BOUND * (Math.abs(left) + Math.abs(right))) {
            return left > right;
        }
        setOffset(0, a, c);
        setOffset(1, b, c);
        setCross(0, 1);
        return cross.isPositive();
    }

    /** Whether d is strictly inside the circle through a, b and c, which turn counter-clockwise. */
    boolean inCircle(int a, int b, int c, int d) {
        double ax = xs[a] - xs[d];
        double ay = ys[a] - ys[d];
        double bx = xs[b] - xs[d];
        double by = ys[b] - ys[d];
        double cx = xs[c] - xs[d];
        double cy = ys[c] - ys[d];
        double liftA = ax * ax + ay * ay;
        double liftB = bx * bx + by * by;
        double liftC = cx * cx + cy * cy;
        double value = liftA * (bx * cy - cx * by) + liftB * (cx * ay - ax * cy) + liftC * (ax * by - bx * ay);
        double magnitude = liftA * (Math.abs(bx * cy) + Math.abs(cx * by))
                + liftB * (Math.abs(cx * ay) + Math.abs(ax * cy))
                + liftC * (Math.abs(ax * by) + Math.abs(bx * ay));
        return Math.abs(value) >= ERROR_BOUND * magnitude ? value > 0 : exactlyInCircle(a, b, c, d);
    }

    private boolean exactlyInCircle(int a, int b, int c, int d) {
        setOffset(0, a, d);
        setOffset(1, b, d);
        setOffset(2, c, d);
        determinant.clear();
        for (int i = 0; i < 3; i++) {
            lift.clear();
            lift.addProduct(1, dx[i], dx[i]);
            lift.addProduct(1, dy[i], dy[i]);
            setCross((i + 1) % 3, (i + 2) % 3);
            determinant.addProduct(1, lift, cross);
        }
        return determinant.isPositive();
    }

    private void setOffset(int slot, int point, int origin) {
        dx[slot].setDifference(xs[point], xs[origin]);
        dy[slot].setDifference(ys[point], ys[origin]);
    }

    private void setCross(int first, int second) {
        cross.clear();
        cross.addProduct(1, dx[first], dy[second]);
        cross.addProduct(-1, dy[first], dx[second]);
    }
}

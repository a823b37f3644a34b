package org.steinwire.analysis.internal.congestion;

/**
 * Adds up the demand of tree edges. An edge's width counts as horizontal wire and its height as vertical wire, each
 * spread evenly over the edge's bounding box (RUDY, per edge).
 *
 * <p>The sums are kept as differences between neighbouring bins, so an edge costs the same however many bins it covers.
 * They are whole multiples of a tiny quantum, so they are exact and do not depend on the order of the edges.
 */
final class DemandSum {
    private final BinGrid grid;
    private final double quantum;
    private final int stride;
    private final Span across;
    private final Span up;
    private final long[] horizontalSteps;
    private final long[] verticalSteps;

    /** No sum may exceed twice {@code totalLength}, which a rectilinear length never does of a Euclidean one. */
    DemandSum(BinGrid grid, double totalLength) {
        this.grid = grid;
        quantum = Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(totalLength) - 59));
        stride = grid.columns() + 1;
        across = new Span(grid.columns());
        up = new Span(grid.rows());
        horizontalSteps = new long[stride * (grid.rows() + 1)];
        verticalSteps = new long[horizontalSteps.length];
    }

    void addEdge(double x1, double y1, double x2, double y2) {
        across.set(grid.column(x1), grid.column(x2));
        up.set(grid.row(y1), grid.row(y2));
        double horizontal = Math.abs(x2 - x1) / quantum;
        double vertical = Math.abs(y2 - y1) / quantum;
        // Within one bin, the two middle steps are nothing.
        int rowSkip = up.isInOneBin() ? Span.STEPS - 1 : 1;
        int columnSkip = across.isInOneBin() ? Span.STEPS - 1 : 1;
        for (int row = 0; row < Span.STEPS; row += rowSkip) {
            for (int column = 0; column < Span.STEPS; column += columnSkip) {
                int index = up.stepBin(row) * stride + across.stepBin(column);
                double share = up.stepSize(row) * across.stepSize(column);
                horizontalSteps[index] += (long) (horizontal * share);
                verticalSteps[index] += (long) (vertical * share);
            }
        }
    }

    DemandSum plus(DemandSum other) {
        for (int i = 0; i < horizontalSteps.length; i++) {
            horizontalSteps[i] += other.horizontalSteps[i];
            verticalSteps[i] += other.verticalSteps[i];
        }
        return this;
    }

    double[] horizontal() {
        return integrate(horizontalSteps);
    }

    double[] vertical() {
        return integrate(verticalSteps);
    }

    private double[] integrate(long[] steps) {
        double[] demand = new double[grid.size()];
        long[] below = new long[grid.columns()];
        for (int row = 0; row < grid.rows(); row++) {
            long left = 0;
            for (int column = 0; column < grid.columns(); column++) {
                left += steps[row * stride + column];
                below[column] += left;
                demand[row * grid.columns() + column] = Math.max(0, below[column]) * quantum;
            }
        }
        return demand;
    }
}

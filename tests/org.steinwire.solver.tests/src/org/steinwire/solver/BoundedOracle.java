package org.steinwire.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The shortest bounded tree whose Steiner points lie on a grid, by trying every topology and every place. The
 * rectilinear grid is Hanan's, on which the answer for a stretch of 1 is the optimum. The Euclidean one is finer.
 */
final class BoundedOracle {
    private static final int EXTRA_LINES = 12;

    private final Metric metric;
    private final double stretch;
    private final double[] xs;
    private final double[] ys;
    private final double[] columns;
    private final double[] rows;

    BoundedOracle(Metric metric, double stretch, double[][] pins) {
        this.metric = metric;
        this.stretch = stretch * (1 + 1e-12);
        xs = pins[0];
        ys = pins[1];
        columns = lines(xs);
        rows = lines(ys);
    }

    double length() {
        return shortest((1 << xs.length) - 2, xs[0], ys[0], 0);
    }

    /** The least wire that joins a set of pins, in time, to a point that the driver reaches by this path. */
    private double shortest(int set, double x, double y, double path) {
        for (int pin = 1; pin < xs.length; pin++) {
            if ((set >> pin & 1) == 1 && path + distance(pin, x, y) > stretch * distance(pin, xs[0], ys[0])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        if (Integer.bitCount(set) == 1) {
            return distance(Integer.numberOfTrailingZeros(set), x, y);
        }
        double least = Double.POSITIVE_INFINITY;
        for (double forkX : columns) {
            for (double forkY : rows) {
                double stem = metric.distance(x, y, forkX, forkY);
                for (int part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
                    least = Math.min(
                            least,
                            stem
                                    + shortest(part, forkX, forkY, path + stem)
                                    + shortest(set ^ part, forkX, forkY, path + stem));
                }
            }
        }
        return least;
    }

    private double distance(int pin, double x, double y) {
        return metric.distance(xs[pin], ys[pin], x, y);
    }

    private double[] lines(double[] coordinates) {
        DoubleSummaryStatistics range = Arrays.stream(coordinates).summaryStatistics();
        double step = (range.getMax() - range.getMin()) / (EXTRA_LINES + 1);
        DoubleStream between = IntStream.rangeClosed(1, metric == Metric.RECTILINEAR ? 0 : EXTRA_LINES)
                .mapToDouble(line -> range.getMin() + line * step);
        return DoubleStream.concat(Arrays.stream(coordinates), between).toArray();
    }
}

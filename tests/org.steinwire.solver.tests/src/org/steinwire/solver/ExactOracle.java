package org.steinwire.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.steinwire.solver.internal.geometry.FullTopology;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.geometry.Topologies;

/** Slow, exhaustive lengths of shortest trees, by methods that no solver uses. */
public final class ExactOracle {
    private ExactOracle() {}

    /** The optimum. A second allows about 13 pins in the rectilinear metric and 9 in the Euclidean. */
    public static double length(Metric metric, double[] xs, double[] ys) {
        Point[] pins = IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(xs[i], ys[i]))
                .distinct()
                .toArray(Point[]::new);
        if (pins.length < 2) {
            return 0;
        }
        return metric == Metric.RECTILINEAR ? dreyfusWagner(pins) : byTopologies(pins);
    }

    /** For each set of pins and each point of the Hanan grid, the shortest tree that joins them. */
    private static double dreyfusWagner(Point[] pins) {
        double[] columns =
                Arrays.stream(pins).mapToDouble(Point::x).distinct().sorted().toArray();
        double[] rows =
                Arrays.stream(pins).mapToDouble(Point::y).distinct().sorted().toArray();
        int[] cell = Arrays.stream(pins)
                .mapToInt(pin ->
                        Arrays.binarySearch(rows, pin.y()) * columns.length + Arrays.binarySearch(columns, pin.x()))
                .toArray();
        double[][] shortest = new double[1 << (pins.length - 1)][columns.length * rows.length];
        for (int set = 1; set < shortest.length; set++) {
            double[] lengths = shortest[set];
            Arrays.fill(lengths, Double.POSITIVE_INFINITY);
            if (Integer.bitCount(set) == 1) {
                lengths[cell[Integer.numberOfTrailingZeros(set)]] = 0;
            }
            for (int part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
                for (int at = 0; at < lengths.length; at++) {
                    lengths[at] = Math.min(lengths[at], shortest[part][at] + shortest[set ^ part][at]);
                }
            }
            for (int row = 0; row < rows.length; row++) {
                spread(lengths, row * columns.length, 1, columns);
            }
            for (int column = 0; column < columns.length; column++) {
                spread(lengths, column, columns.length, rows);
            }
        }
        return shortest[shortest.length - 1][cell[pins.length - 1]];
    }

    /** Lets each grid point on one line reach the tree of any other. */
    private static void spread(double[] lengths, int start, int stride, double[] coordinates) {
        for (int i = 1; i < coordinates.length; i++) {
            int at = start + i * stride;
            lengths[at] = Math.min(lengths[at], lengths[at - stride] + (coordinates[i] - coordinates[i - 1]));
        }
        for (int i = coordinates.length - 2; i >= 0; i--) {
            int at = start + i * stride;
            lengths[at] = Math.min(lengths[at], lengths[at + stride] + (coordinates[i + 1] - coordinates[i]));
        }
    }

    /** A shortest tree is a full tree of some topology, or two shortest trees that share a pin. */
    private static double byTopologies(Point[] pins) {
        double[] shortest = new double[1 << pins.length];
        for (int set = 1; set < shortest.length; set++) {
            int members = set;
            Point[] subset = IntStream.range(0, pins.length)
                    .filter(i -> (members >> i & 1) != 0)
                    .mapToObj(i -> pins[i])
                    .toArray(Point[]::new);
            shortest[set] = shortestFullTree(subset);
            for (int rest = set; rest != 0; rest &= rest - 1) {
                int shared = Integer.lowestOneBit(rest);
                int others = set ^ shared;
                for (int part = (others - 1) & others; part > 0; part = (part - 1) & others) {
                    shortest[set] = Math.min(shortest[set], shortest[part | shared] + shortest[set ^ part]);
                }
            }
        }
        return shortest[shortest.length - 1];
    }

    private static double shortestFullTree(Point[] pins) {
        if (pins.length < 3) {
            Point last = pins[pins.length - 1];
            return Math.hypot(pins[0].x() - last.x(), pins[0].y() - last.y());
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (FullTopology topology : Topologies.all(pins)) {
            if (Geometry.EUCLIDEAN.placeSteinerPoints(topology)) {
                shortest = Math.min(shortest, topology.length(Geometry.EUCLIDEAN));
            }
        }
        return shortest;
    }
}

package org.steinwire.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.steinwire.solver.internal.mst.PointPattern;

/** What every solver promises, in every metric. */
class SolverTest {
    static Stream<Arguments> solvers() {
        return Arrays.stream(Solver.values())
                .flatMap(solver -> Arrays.stream(Metric.values()).map(metric -> Arguments.of(solver, metric)));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void ordinaryAndDegenerateNetsGetAValidTreeNoLongerThanTheMst(Solver solver, Metric metric) {
        Random random = new Random(1);
        NetMeter meter = solver.meter(metric, () -> false);
        for (PointPattern pattern : PointPattern.values()) {
            for (int count : new int[] {0, 1, 2, 3, 4, 5, 7, 12, 40}) {
                double[][] pins = pattern.points(count, random);
                SteinerTree tree = solver.solve(metric, pins[0], pins[1]);
                assertJoins(pins, tree);
                double mst =
                        SteinerTree.minimumSpanning(metric, pins[0], pins[1]).length();
                assertTrue(tree.length() <= mst * (1 + 1e-12), pattern + " " + count);
                assertTrue(count > 3 || tree.isOptimal());

                double[] xs = padded(pins[0]);
                double[] ys = padded(pins[1]);
                assertEquals(mst, meter.mst(xs, ys, count), 1e-12 * mst);
                assertEquals(tree.length(), meter.steiner(xs, ys, count), 1e-9 * mst, pattern + " " + count);
                assertEquals(tree.isOptimal(), meter.wasOptimal());
                assertArrayEquals(padded(pins[0]), xs);
                assertArrayEquals(padded(pins[1]), ys);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void noTreeBeatsTheOptimumAndNoProofIsFalse(Solver solver, Metric metric) {
        Random random = new Random(2);
        for (PointPattern pattern : PointPattern.values()) {
            for (int trial = 0; trial < 25; trial++) {
                double[][] pins = pattern.points(2 + trial % 5, random);
                SteinerTree tree = solver.solve(metric, pins[0], pins[1]);
                double optimum = ExactOracle.length(metric, pins[0], pins[1]);
                assertTrue(tree.length() >= optimum * (1 - 1e-9));
                assertTrue(!tree.isOptimal() || tree.length() <= optimum * (1 + 1e-9), pattern + " " + trial);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aCoordinateThatIsNoNumberIsRefusedByPinAndAxis(Solver solver, Metric metric) {
        double[] fine = {0, 1, 2};
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e200}) {
            double[] broken = {0, 1, bad};
            Exception inX = assertThrows(IllegalArgumentException.class, () -> solver.solve(metric, broken, fine));
            assertTrue(inX.getMessage().startsWith("Pin 2 has x = " + bad), inX.getMessage());
            NetMeter meter = solver.meter(metric, () -> false);
            Exception inY = assertThrows(IllegalArgumentException.class, () -> meter.steiner(fine, broken, 3));
            assertTrue(inY.getMessage().startsWith("Pin 2 has y = " + bad), inY.getMessage());
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aLongSolveCanBeCancelled(Solver solver, Metric metric) {
        double[][] pins = PointPattern.UNIFORM.points(5000, new Random(3));
        NetMeter meter = solver.meter(metric, () -> true);
        assertThrows(CancellationException.class, () -> meter.steiner(pins[0], pins[1], 5000));
    }

    @Test
    void arraysThatDisagreeWithTheCountAreRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Solver.FAST.solve(Metric.RECTILINEAR, new double[2], new double[3]));
        NetMeter meter = Solver.FAST.meter(Metric.RECTILINEAR, () -> false);
        assertThrows(IllegalArgumentException.class, () -> meter.steiner(new double[2], new double[2], 3));
        assertThrows(IllegalArgumentException.class, () -> meter.mst(new double[2], new double[2], -1));
    }

    static void assertJoins(double[][] pins, SteinerTree tree) {
        BitSet seen = new BitSet();
        for (int p = 0; p < tree.size(); p++) {
            seen.set(tree.vertex(p));
            if (tree.isSteiner(p)) {
                assertTrue(tree.degree(p) >= 3);
            } else {
                assertEquals(pins[0][tree.vertex(p)], tree.x(p), 0);
                assertEquals(pins[1][tree.vertex(p)], tree.y(p), 0);
            }
        }
        assertEquals(tree.size(), seen.cardinality());
        assertEquals(pins[0].length, tree.size() - tree.steinerPointCount());
    }

    /** The coordinates with a last entry that a meter must not read. */
    private static double[] padded(double[] coordinates) {
        double[] padded = Arrays.copyOf(coordinates, coordinates.length + 1);
        padded[coordinates.length] = Double.NaN;
        return padded;
    }
}

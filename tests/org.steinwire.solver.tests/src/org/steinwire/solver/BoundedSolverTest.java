package org.steinwire.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.solver.internal.mst.PointPattern;

class BoundedSolverTest {
    private static final double[] STRETCHES = {1, 1.02, 1.1, 1.5, 4};

    @ParameterizedTest
    @EnumSource(Metric.class)
    void noPathExceedsTheBoundOnOrdinaryAndDegenerateNets(Metric metric) {
        Random random = new Random(1);
        for (double stretch : STRETCHES) {
            BoundedSolver solver = BoundedSolver.of(Solver.FAST, stretch);
            NetMeter meter = solver.meter(metric, () -> false);
            for (PointPattern pattern : PointPattern.values()) {
                for (int count : new int[] {0, 1, 2, 3, 4, 5, 700, 7, 12, 40, 150}) {
                    double[][] pins = pattern.points(count, random);
                    SteinerTree tree = solver.solve(metric, pins[0], pins[1]);
                    SolverTest.assertJoins(pins, tree);
                    assertTrue(count == 0 || tree.vertex(0) == 0);
                    assertTrue(meets(stretch, tree), pattern + " " + count + " " + stretch);
                    assertEquals(tree.length(), meter.steiner(pins[0], pins[1], count), 1e-12 * tree.length());
                    assertEquals(tree.isOptimal(), meter.wasOptimal());
                }
            }
        }
    }

    @Test
    void aStretchBelowOneOrNoNumberIsRefused() {
        for (double bad : new double[] {0.999, -1, Double.NaN}) {
            Exception refusal = assertThrows(IllegalArgumentException.class, () -> BoundedSolver.of(Solver.FAST, bad));
            assertEquals("The stretch must be a number of at least 1, not " + bad, refusal.getMessage());
        }
    }

    private static boolean meets(double stretch, SteinerTree tree) {
        double[] paths = tree.paths();
        for (int p = 0; p < tree.size(); p++) {
            double direct = tree.metric().distance(tree.x(0), tree.y(0), tree.x(p), tree.y(p));
            if (!tree.isSteiner(p) && paths[p] > stretch * direct * (1 + 1e-11)) {
                return false;
            }
        }
        return true;
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void aShortestTreeThatMeetsTheBoundIsKeptAndNoProofIsFalse(Metric metric) {
        Random random = new Random(2);
        int kept = 0;
        for (int trial = 0; trial < 400; trial++) {
            double stretch = STRETCHES[trial % STRETCHES.length];
            double[][] pins = PointPattern.values()[trial / 40].points(3 + trial % 4, random);
            SteinerTree shortest = Solver.FAST.solve(metric, pins[0], pins[1]);
            SteinerTree tree = BoundedSolver.of(Solver.FAST, stretch).solve(metric, pins[0], pins[1]);
            if (meets(stretch, shortest)) {
                kept++;
                assertEquals(shortest.length(), tree.length(), 1e-10 * tree.length(), "trial " + trial);
            }
            double optimum = ExactOracle.length(metric, pins[0], pins[1]);
            assertTrue(!tree.isOptimal() || tree.length() <= optimum * (1 + 1e-9), "trial " + trial);
        }
        assertTrue(kept > 100 && kept < 400, kept + " kept");
    }

    @ParameterizedTest
    @CsvSource({
        "RECTILINEAR, 1, 5, 0.1",
        "RECTILINEAR, 1.1, 5, 0.1",
        "RECTILINEAR, 1.4, 5, 0.1",
        "EUCLIDEAN, 1.02, 4, 0.25",
        "EUCLIDEAN, 1.1, 4, 0.25"
    })
    void smallNetsAreAboutAsShortAsByBruteForce(Metric metric, double stretch, int count, double mostPercent) {
        Random random = new Random(3);
        double total = 0;
        double bruteTotal = 0;
        for (int solved = 0; solved < 60; ) {
            double[][] pins = PointPattern.UNIFORM.points(count, random);
            if (!meets(stretch, Solver.FAST.solve(metric, pins[0], pins[1]))) {
                double length = BoundedSolver.of(Solver.FAST, stretch)
                        .solve(metric, pins[0], pins[1])
                        .length();
                double brute = new BoundedOracle(metric, stretch, pins).length();
                assertTrue(stretch > 1 || length >= brute * (1 - 1e-9), "shorter than the shortest arborescence");
                total += length;
                bruteTotal += Math.min(brute, length);
                solved++;
            }
        }
        double percent = 100 * (total / bruteTotal - 1);

        assertTrue(percent <= mostPercent, percent + " %");
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void anyPinCanDriveAndTheUnitDoesNotMatter(Metric metric) {
        double[][] pins = PointPattern.UNIFORM.points(30, new Random(4));
        NetMeter meter = BoundedSolver.of(Solver.FAST, 1.1).meter(metric, () -> false);
        for (int driver = 0; driver < 30; driver++) {
            SteinerTree tree = meter.tree(pins[0], pins[1], 30, driver);
            assertEquals(driver, tree.vertex(0));
            assertTrue(meets(1.1, tree));
            double unit = driver % 2 == 0 ? 0x1p-150 : 0x1p150;
            double[] xs = Arrays.stream(pins[0]).map(x -> x * unit).toArray();
            double[] ys = Arrays.stream(pins[1]).map(y -> y * unit).toArray();
            assertEquals(tree.length(), meter.view(xs, ys, 30, driver).length() / unit, 1e-12 * tree.length());
        }
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void aHugeNetMeetsTheBoundEvenAfterACancelledSolve(Metric metric) {
        double[][] pins = PointPattern.CIRCLE.points(10_000, new Random(5));
        AtomicInteger polls = new AtomicInteger();
        Solver.FAST.meter(metric, () -> polls.decrementAndGet() > 0).steiner(pins[0], pins[1], 10_000);
        // The first poll after those of the shortest tree is the search's own.
        NetMeter meter = BoundedSolver.of(Solver.FAST, 1.05).meter(metric, () -> polls.incrementAndGet() == 1);
        assertThrows(CancellationException.class, () -> meter.steiner(pins[0], pins[1], 10_000));
        SteinerTree tree = meter.tree(pins[0], pins[1], 10_000);
        SolverTest.assertJoins(pins, tree);
        assertTrue(meets(1.05, tree));
    }
}

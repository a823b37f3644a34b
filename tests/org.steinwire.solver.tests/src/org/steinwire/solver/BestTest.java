package org.steinwire.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.solver.internal.best.BestEngine;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Engine;
import org.steinwire.solver.internal.mst.PointPattern;
import org.steinwire.solver.internal.tree.TreeBuilder;

class BestTest {
    @ParameterizedTest
    @EnumSource(PointPattern.class)
    void provesTheRectilinearOptimumOfDreyfusAndWagner(PointPattern pattern) {
        assertProvesOptimum(Metric.RECTILINEAR, pattern, 160, 11);
    }

    @ParameterizedTest
    @EnumSource(PointPattern.class)
    void provesTheEuclideanOptimumOfAllTopologies(PointPattern pattern) {
        assertProvesOptimum(Metric.EUCLIDEAN, pattern, 50, 7);
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void provesTheSameLengthForAMirroredAndTurnedNet(Metric metric) {
        Random random = new Random(2);
        for (PointPattern pattern : PointPattern.values()) {
            for (int trial = 0; trial < 10; trial++) {
                double[][] pins = pattern.points(metric == Metric.RECTILINEAR ? 17 + 3 * trial : 10, random);
                SteinerTree tree = Solver.BEST.solve(metric, pins[0], pins[1]);
                SteinerTree image = Solver.BEST.solve(metric, scaled(pins[1], -1), scaled(pins[0], -1));
                assertTrue(tree.isOptimal() && image.isOptimal(), pattern + " " + trial);
                assertEquals(tree.length(), image.length(), 2e-9 * tree.length(), pattern + " " + trial);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void theProofDoesNotDependOnTheUnit(Metric metric) {
        double[][] pins = PointPattern.UNIFORM.points(16, new Random(6));
        double length = Solver.BEST.solve(metric, pins[0], pins[1]).length();
        for (double unit : new double[] {1e-40, 1e-9, 1e9, 1e55}) {
            SteinerTree tree = Solver.BEST.solve(metric, scaled(pins[0], unit), scaled(pins[1], unit));
            assertTrue(tree.isOptimal());
            assertEquals(length, tree.length() / unit, 2e-9 * length);
        }
    }

    /** The case of the thesis's section 3.1.3, which local insertion misses. */
    @Test
    void findsTheSteinerPointBetweenThreeFarTriangles() {
        double[] xs = new double[9];
        double[] ys = new double[9];
        for (int pin = 0; pin < 9; pin++) {
            double corner = pin / 3 * 2 * Math.PI / 3;
            double turn = pin % 3 * 2 * Math.PI / 3;
            xs[pin] = 10 * Math.cos(corner) - Math.cos(corner + turn);
            ys[pin] = 10 * Math.sin(corner) - Math.sin(corner + turn);
        }
        SteinerTree tree = Solver.BEST.solve(Metric.EUCLIDEAN, xs, ys);
        assertEquals(3 * 9 + 3 * 3, tree.length(), 1e-9);
        assertTrue(tree.isOptimal());
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void improvesOnFastBeyondItsProofsAndRepeatsItself(Metric metric) {
        double[][] pins = PointPattern.UNIFORM.points(450, new Random(3));
        SteinerTree tree = Solver.BEST.solve(metric, pins[0], pins[1]);
        assertFalse(tree.isOptimal());
        assertTrue(tree.length() < Solver.FAST.solve(metric, pins[0], pins[1]).length());
        assertEquals(tree.length(), Solver.BEST.solve(metric, pins[0], pins[1]).length());
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void neverLosesToFast(Metric metric) {
        Random random = new Random(4);
        int wins = 0;
        for (PointPattern pattern : PointPattern.values()) {
            for (int count : new int[] {5, 10, 11, 15, 24}) {
                double[][] pins = pattern.points(count, random);
                SteinerTree best = Solver.BEST.solve(metric, pins[0], pins[1]);
                double fast = Solver.FAST.solve(metric, pins[0], pins[1]).length();
                SolverTest.assertJoins(pins, best);
                assertTrue(best.length() <= fast * (1 + 1e-12), pattern + " " + count);
                wins += best.length() < fast * (1 - 1e-9) ? 1 : 0;
            }
        }
        assertTrue(wins > 0);
    }

    /** A square grid's trees save 9 % at best, but its many ties defeat a search of large windows. */
    @Test
    void comesCloseOnAGridInTheWorkThatItAllows() {
        double[] xs = new double[22 * 22];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, pin -> pin % 22);
        Arrays.setAll(ys, pin -> pin / 22);
        double saving = 100 * (1 - Solver.BEST.solve(Metric.EUCLIDEAN, xs, ys).length() / (xs.length - 1));
        assertTrue(saving > 8, saving + " %");
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void keepsPollingForCancellationDeepIntoASolve(Metric metric) {
        double[][] pins = PointPattern.UNIFORM.points(300, new Random(5));
        AtomicInteger polls = new AtomicInteger();
        NetMeter meter = Solver.BEST.meter(metric, () -> polls.incrementAndGet() > 25);
        assertThrows(CancellationException.class, () -> meter.steiner(pins[0], pins[1], 300));
    }

    /** Starts from the spanning tree, so that a good first tree cannot hide a full tree that the search misses. */
    private static void assertProvesOptimum(Metric metric, PointPattern pattern, int trials, int mostPins) {
        Random random = new Random(1);
        Engine engine = new BestEngine(metric.geometry(), new SpanningEngine(metric), Cancellation.NONE);
        for (int trial = 0; trial < trials; trial++) {
            int count = 3 + trial % (mostPins - 2);
            double[][] pins = pattern.points(count, random);
            double optimum = ExactOracle.length(metric, pins[0], pins[1]);
            assertEquals(optimum, engine.length(pins[0], pins[1], count), 1e-9 * optimum, "trial " + trial);
            assertTrue(engine.wasOptimal());
        }
    }

    private static double[] scaled(double[] coordinates, double factor) {
        return Arrays.stream(coordinates).map(value -> factor * value).toArray();
    }

    private record SpanningEngine(Metric metric) implements Engine {
        @Override
        public double length(double[] xs, double[] ys, int count) {
            return metric.geometry().newSpanningTree().build(xs, ys, count);
        }

        @Override
        public void build(double[] xs, double[] ys, int count, TreeBuilder tree) {
            tree.reset(xs, ys, count);
            tree.span(metric.geometry().newSpanningTree());
        }

        @Override
        public boolean wasOptimal() {
            return false;
        }
    }
}

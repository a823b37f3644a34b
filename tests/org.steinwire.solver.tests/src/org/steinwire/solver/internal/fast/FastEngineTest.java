package org.steinwire.solver.internal.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.solver.ExactOracle;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;
import org.steinwire.solver.SteinerTree;
import org.steinwire.solver.internal.mst.PointPattern;

class FastEngineTest {
    @ParameterizedTest
    @CsvSource({"RECTILINEAR, 9", "EUCLIDEAN, 4"})
    void smallNetsAreProvenAndMatchAnIndependentExactMethod(Metric metric, int mostPins) {
        NetMeter meter = meter(metric);
        Random random = new Random(1);
        for (PointPattern pattern : PointPattern.values()) {
            for (int trial = 0; trial < 120; trial++) {
                int count = mostPins - trial % (mostPins - 2);
                double[][] pins = pattern.points(count, random);
                double optimum = ExactOracle.length(metric, pins[0], pins[1]);
                assertEquals(optimum, meter.steiner(pins[0], pins[1], count), 1e-11 * optimum, pattern.name());
                assertTrue(meter.wasOptimal());
                assertEquals(optimum, meter.tree(pins[0], pins[1], count).length(), 1e-11 * optimum, pattern.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"RECTILINEAR, 9", "EUCLIDEAN, 4"})
    void theProofDependsOnDistinctPositionsAndNotOnRepeats(Metric metric, int mostProven) {
        NetMeter meter = meter(metric);
        Random random = new Random(2);
        for (int count : new int[] {12, 300, 9000}) {
            for (int distinct = 1; distinct <= mostProven + 1; distinct++) {
                double[][] pins = PointPattern.UNIFORM.points(distinct, random);
                double length = meter.steiner(repeated(pins[0], count), repeated(pins[1], count), count);
                if (distinct > mostProven) {
                    assertFalse(meter.wasOptimal());
                } else {
                    assertTrue(meter.wasOptimal());
                    assertEquals(ExactOracle.length(metric, pins[0], pins[1]), length, 1e-11 * length);
                }
            }
        }
    }

    /** The sizes lie on both sides of each change of method. */
    @ParameterizedTest
    @EnumSource
    void aUsedMeterMeasuresTheTreeThatANewOneBuilds(Metric metric) {
        NetMeter meter = meter(metric);
        Random random = new Random(3);
        for (PointPattern pattern : PointPattern.values()) {
            for (int count : new int[] {8192, 10, 129, 11, 128, 5, 1000, 17}) {
                assertConsistent(meter, metric, pattern.points(count, random));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void lengthsScaleWithTheUnit(Metric metric) {
        NetMeter meter = meter(metric);
        Random random = new Random(4);
        for (int count : new int[] {4, 9, 30, 300}) {
            double[][] pins = PointPattern.UNIFORM.points(count, random);
            double length = meter.steiner(pins[0], pins[1], count);
            for (double unit : new double[] {0x1p-150, 0x1p150}) {
                double[] xs = Arrays.stream(pins[0]).map(x -> x * unit).toArray();
                double[] ys = Arrays.stream(pins[1]).map(y -> y * unit).toArray();
                assertEquals(length, meter.steiner(xs, ys, count) / unit, 1e-12 * length);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLongChainOfGrowingStepsOverflowsNoStack(Metric metric) {
        double[][] pins = new double[2][100_000];
        Arrays.setAll(pins[0], i -> (double) i * i);
        Arrays.setAll(pins[1], i -> i % 2 * i);
        assertConsistent(meter(metric), metric, pins);
    }

    @ParameterizedTest
    @CsvSource({
        "RECTILINEAR, 12, 0.25",
        "RECTILINEAR, 30, 0.9",
        "RECTILINEAR, 150, 0.9",
        "EUCLIDEAN, 12, 0.25",
        "EUCLIDEAN, 30, 0.35"
    })
    void randomNetsStayCloseToTheBestSolver(Metric metric, int count, double mostPercent) {
        NetMeter fast = meter(metric);
        NetMeter best = Solver.BEST.meter(metric, () -> false);
        Random random = new Random(5);
        double fastTotal = 0;
        double bestTotal = 0;
        for (int pinsSoFar = 0; pinsSoFar < 900; pinsSoFar += count) {
            double[][] pins = PointPattern.UNIFORM.points(count, random);
            fastTotal += fast.steiner(pins[0], pins[1], count);
            bestTotal += best.steiner(pins[0], pins[1], count);
        }
        double percent = 100 * (fastTotal / bestTotal - 1);
        assertTrue(percent <= mostPercent, percent + " %");
    }

    @Test
    void repeatedPinsAreMergedEvenBesideTheLeastPossibleDistance() {
        double[] xs = {0, Double.MIN_VALUE, 2 * Double.MIN_VALUE, Double.MIN_VALUE, 0, 2 * Double.MIN_VALUE};
        SteinerTree tree = Solver.FAST.solve(Metric.RECTILINEAR, xs, new double[xs.length]);
        assertEquals(2 * Double.MIN_VALUE, tree.length());
    }

    @Test
    void fourPinsAroundACrossNeedOnlyItsTwoBars() {
        assertEquals(10, FourPins.length(new double[] {0, 6, 2, 2}, new double[] {1, 1, 0, 4}));
    }

    @ParameterizedTest
    @EnumSource
    void aUsedMeterAllocatesNothingPerNet(Metric metric) throws ReflectiveOperationException {
        NetMeter meter = meter(metric);
        double[][] pins = PointPattern.UNIFORM.points(300, new Random(6));
        long allocated = 0;
        for (int pass = 0; pass < 2; pass++) {
            long before = allocatedBytes();
            for (int count = 0; count <= 300; count++) {
                meter.steiner(pins[0], pins[1], count);
                meter.mst(pins[0], pins[1], count);
            }
            allocated = allocatedBytes() - before;
        }
        // The smallest object takes 16 bytes; reading the counter takes a few objects.
        assertTrue(allocated < 8 * 300, allocated + " bytes");
    }

    private static void assertConsistent(NetMeter meter, Metric metric, double[][] pins) {
        int count = pins[0].length;
        SteinerTree tree = Solver.FAST.solve(metric, pins[0], pins[1]);
        double mst = meter.mst(pins[0], pins[1], count);
        assertEquals(count, tree.size() - tree.steinerPointCount());
        assertEquals(tree.length(), meter.steiner(pins[0], pins[1], count), 1e-11 * mst);
        assertTrue(tree.length() <= mst * (1 + 1e-12));
        for (int p = 0; p < tree.size(); p++) {
            if (!tree.isSteiner(p)) {
                assertEquals(pins[0][tree.vertex(p)], tree.x(p), 0);
            }
        }
    }

    /** By reflection, because the bundle does not import the JDK's own management package. */
    private static long allocatedBytes() throws ReflectiveOperationException {
        return (Long) ClassLoader.getPlatformClassLoader()
                .loadClass("com.sun.management.ThreadMXBean")
                .getMethod("getCurrentThreadAllocatedBytes")
                .invoke(ManagementFactory.getThreadMXBean());
    }

    private static double[] repeated(double[] values, int count) {
        double[] all = new double[count];
        Arrays.setAll(all, i -> values[i % values.length]);
        return all;
    }

    private static NetMeter meter(Metric metric) {
        return Solver.FAST.meter(metric, () -> false);
    }

    @ParameterizedTest
    @CsvSource({"RECTILINEAR, 6", "RECTILINEAR, 40", "EUCLIDEAN, 6"})
    void tightClustersFarApartStayCloseToTheBestSolver(Metric metric, int clusterPins) {
        Random random = new Random(7);
        double fastTotal = 0;
        double bestTotal = 0;
        for (int net = 0; net < 180 / clusterPins; net++) {
            double[][] centres = PointPattern.UNIFORM.points(4 + net % 3, random);
            double[][] pins = PointPattern.UNIFORM.points(clusterPins * centres[0].length, random);
            for (int axis = 0; axis < 2; axis++) {
                for (int pin = 0; pin < pins[axis].length; pin++) {
                    pins[axis][pin] += 300 * centres[axis][pin % centres[axis].length];
                }
            }
            assertConsistent(meter(metric), metric, pins);
            fastTotal += Solver.FAST.solve(metric, pins[0], pins[1]).length();
            bestTotal += Solver.BEST.solve(metric, pins[0], pins[1]).length();
        }
        double percent = 100 * (fastTotal / bestTotal - 1);
        assertTrue(percent <= 0.1, percent + " %");
    }
}

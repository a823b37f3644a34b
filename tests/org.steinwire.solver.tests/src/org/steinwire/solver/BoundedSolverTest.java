package org.steinwire.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        return tree.size() == 0 || tree.vertex(0) == 0;
    }
}

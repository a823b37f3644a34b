package org.steinwire.solver.internal.fast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.Solver;

class TopologyTableTest {
    @Test
    void theShippedTableIsWhatTheGeneratorMakes() throws IOException {
        try (InputStream shipped = TopologyTable.class.getResourceAsStream(TopologyTable.RESOURCE)) {
            assertArrayEquals(TopologyTableGenerator.generate(), shipped.readAllBytes());
        }
    }

    /** The length comes from an entry's crossings, and the tree from its joins. */
    @Test
    void everyOrderOfEightPinsGetsATreeOfTheLengthThatTheTableStates() {
        NetMeter meter = Solver.FAST.meter(Metric.RECTILINEAR, () -> false);
        Random random = new Random(1);
        for (int order = 0; order < 40_320; order++) {
            double[] xs = random.doubles(8).sorted().toArray();
            double[] ys = random.doubles(8).sorted().toArray();
            int digits = order;
            for (int last = 7; last > 0; last--) {
                double swapped = ys[digits % (last + 1)];
                ys[digits % (last + 1)] = ys[last];
                ys[last] = swapped;
                digits /= last + 1;
            }
            assertEquals(meter.steiner(xs, ys, 8), meter.tree(xs, ys, 8).length(), 1e-11);
        }
    }
}

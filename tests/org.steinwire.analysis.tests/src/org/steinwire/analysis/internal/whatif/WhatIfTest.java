package org.steinwire.analysis.internal.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steinwire.analysis.Designs;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Estimator;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

class WhatIfTest {
    @TempDir
    Path folder;

    @Test
    void aMovedCellTakesAllItsNetsAlong() throws Exception {
        WhatIf start = WhatIf.of(Designs.routed(folder));

        WhatIf moved = start.movingCell(1, 3, 0).movingCell(1, 0, -5);

        assertEquals(Set.of(1, 2), moved.changedNets().keySet());
        assertEquals(-2, moved.change(1), 1e-9);
        assertEquals(-4, moved.totalChange(), 1e-9);
        assertTrue(start.isEmpty());
    }

    @Test
    void aMovedPinChangesOnlyItsNetAndSurvivesAChangeOfMetric() throws Exception {
        Estimate estimate = Designs.estimate(folder, "NET a 2\n0 0\n3 0\nNET b 2\n3 0\n9 9\n");

        WhatIf moved = WhatIf.of(estimate).movingPin(1, 0, 4);

        assertEquals(4, moved.totalChange(), 1e-9);
        assertEquals(
                2,
                moved.under(Estimator.of(Solver.FAST, Metric.EUCLIDEAN).estimate(estimate.design()))
                        .totalChange(),
                1e-9);
    }
}

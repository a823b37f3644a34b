package org.steinwire.analysis.internal.congestion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steinwire.analysis.Designs;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Progress;

class CongestionTest {
    /** Two lone pins that make the grid 8 by 8 bins of side 10. */
    private static final String FRAME = "NET low 1\n0 0\nNET high 1\n80 80\n";

    @TempDir
    Path folder;

    @Test
    void anEdgeSpreadsEvenlyOverItsBox() throws Exception {
        Congestion congestion = of(Designs.estimate(folder, FRAME + "NET a 2\n5 10\n35 30\n"), 1);
        int whole = congestion.grid().binAt(15, 15);

        assertEquals(5, congestion.demand(whole, Direction.HORIZONTAL), 1e-9);
        assertEquals(20.0 / 6, congestion.demand(whole, Direction.VERTICAL), 1e-9);
        assertEquals(2.5, congestion.demand(congestion.grid().binAt(38, 25), Direction.HORIZONTAL), 1e-9);
        assertEquals(0, congestion.demand(congestion.grid().binAt(45, 25), Direction.BOTH), 1e-9);
        assertEquals(0.05, congestion.value(whole, Direction.HORIZONTAL), 1e-9);
    }

    @Test
    void aStraightWireOnTheBorderStaysInTheGrid() throws Exception {
        Congestion congestion = of(Designs.estimate(folder, FRAME + "NET a 2\n80 0\n80 80\n"), 1);

        assertEquals(10, congestion.demand(congestion.grid().binAt(80, 80), Direction.VERTICAL), 1e-9);
        assertEquals(80, total(congestion), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NET line 2\n0 5\n9 5\n", "NET point 2\n3 3\n3 3\n", "NET hair 2\n0 0\n1e-9 7\n"})
    void aDesignWithNoAreaStillAddsUp(String nets) throws Exception {
        Estimate estimate = Designs.estimate(folder, nets);

        assertEquals(estimate.totals().steiner(), total(of(estimate, 1)), 1e-9);
    }

    @Test
    void demandSumsToTheRectilinearLengthOnAnyNumberOfThreads() throws Exception {
        Estimate estimate = Designs.estimate(folder, Designs.randomNets(5, 2000));
        Congestion one = of(estimate, 1);
        Congestion three = of(estimate, 3);

        assertEquals(1, total(one) / estimate.totals().steiner(), 1e-9);
        for (int bin = 0; bin < one.grid().size(); bin++) {
            assertEquals(one.demand(bin, Direction.BOTH), three.demand(bin, Direction.BOTH));
        }
    }

    @Test
    void aBinListsItsNetsFromTheOneWithMostWireInIt() throws Exception {
        Estimate estimate = Designs.estimate(
                folder, FRAME + "NET short 2\n11 15\n13 15\nNET away 2\n50 50\n60 60\nNET through 2\n79 12\n1 12\n");
        Congestion congestion = of(estimate, 1);
        int bin = congestion.hottestBin(Direction.HORIZONTAL);

        assertEquals(congestion.grid().binAt(15, 15), bin);
        assertEquals(
                List.of("through", "short"),
                Designs.names(estimate, congestion.netsIn(bin, Direction.BOTH, () -> false)));
        assertEquals(0, congestion.netsIn(bin, Direction.VERTICAL, () -> false).length);
    }

    private static Congestion of(Estimate estimate, int threads) {
        return Congestion.of(estimate, new Workers(threads), Progress.NONE);
    }

    private static double total(Congestion congestion) {
        return IntStream.range(0, congestion.grid().size())
                .mapToDouble(bin -> congestion.demand(bin, Direction.BOTH))
                .sum();
    }
}

package org.steinwire.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.layout.Design;
import org.steinwire.layout.Layouts;
import org.steinwire.layout.Progress;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

class EstimatorTest {
    private static final Estimator FAST = Estimator.of(Solver.FAST, Metric.RECTILINEAR);

    @TempDir
    Path folder;

    @Test
    void givesEachNetItsLengthsAndSumsThem() throws Exception {
        Estimate estimate = Designs.estimate(folder, Designs.FOUR_NETS);

        assertEquals(List.of(7.0, 9.0, 7.0), List.of(estimate.hpwl(0), estimate.mst(0), estimate.steiner(0)));
        assertEquals(200.0 / 9, estimate.reductionPercent(0), 1e-12);
        assertEquals(0, estimate.reductionPercent(2));
        assertEquals(new Totals(4, 8, 19, 21, 19, OptionalDouble.empty(), 4), estimate.totals());
    }

    @Test
    void totalsCoverOnlyTheWantedNets() throws Exception {
        Design design = Designs.estimate(folder, Designs.FOUR_NETS).design();

        Estimate estimate = FAST.estimate(design, net -> net % 2 == 1, Progress.NONE);

        assertArrayEquals(new int[] {1, 3}, estimate.nets());
        assertFalse(estimate.includes(0));
        assertEquals(12, estimate.totals().steiner());
    }

    @Test
    void theRoutedTotalLeavesOutUnroutedNets() throws Exception {
        Estimate estimate = Designs.routed(folder);

        assertEquals(39, estimate.totals().routed().orElseThrow(), 1e-9);
        assertTrue(estimate.totals(new int[] {2}).routed().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void theResultIsTheSameOnAnyNumberOfThreadsAndMatchesTheRebuiltTrees(Metric metric) throws Exception {
        Design design = Designs.estimate(folder, Designs.randomNets(1, 1500)).design();
        Estimator estimator = Estimator.of(Solver.FAST, metric);

        Estimate one = estimator.withThreads(1).estimate(design);
        Estimate five = estimator.withThreads(5).estimate(design);

        assertEquals(one.totals(), five.totals());
        for (int net : five.nets()) {
            assertEquals(one.steiner(net), five.steiner(net));
            assertEquals(five.steiner(net), five.tree(net).length(), 1e-7);
            assertEquals(five.mst(net), five.spanningTree(net).length(), 1e-7);
            assertTrue(five.steiner(net) <= five.mst(net));
        }
    }

    @Test
    void stopsWhenCancelled() throws Exception {
        Design design = Designs.estimate(folder, Designs.randomNets(2, 1500)).design();
        AtomicInteger reports = new AtomicInteger();
        Progress cancelling = new Progress() {
            @Override
            public void report(double fraction) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return reports.get() >= 2;
            }
        };

        assertThrows(CancellationException.class, () -> FAST.withThreads(1).estimate(design, cancelling));
        assertEquals(2, reports.get());
    }

    @Test
    void realDesignsHaveTheirKnownTotals() throws Exception {
        Path layouts = Path.of(System.getProperty("steinwire.corpus"), "layouts");
        assumeTrue(Files.isDirectory(layouts) || "true".equals(System.getenv("CI")), "the corpus is absent");
        List<String> rows = Files.readAllLines(layouts.resolve("expected.tsv"));
        List<String> header = List.of(rows.get(0).split("\t"));

        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            ToDoubleFunction<String> expected = column -> Double.parseDouble(cells[header.indexOf(column)]);
            Design design = Layouts.read(layouts.resolve(cells[0]));
            Estimate estimate = FAST.estimate(design);
            double steiner = estimate.totals(NetLists.matching(estimate.nets(), net -> design.pinCount(net) <= 1000))
                    .steiner();

            assertEquals(1, estimate.totals().hpwl() / expected.applyAsDouble("hpwl"), 1e-5, cells[0]);
            assertEquals(1, estimate.totals().mst() / expected.applyAsDouble("mst"), 1e-5, cells[0]);
            assertEquals(1.005, steiner / expected.applyAsDouble("optimum"), 0.00501, cells[0]);
        }
    }
}

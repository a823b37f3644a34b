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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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

    /** The limits are the figures of docs/benchmarks.md, in percent above the optimum. */
    @ParameterizedTest
    @CsvSource({
        "nangate45/aes_legal.def, 0.021",
        "ibm01/ibm01.aux, 0.069",
        "ispd18/ispd18_test1.input.def, 0.140",
        "nangate45/aes_global.def, 0.022",
        "nangate45/gcd_placed.def, 0.049",
        "nangate45/gcd_routed.def, 0",
        "sky130hs/gcd_routed.def, 0.082",
        "caravel/user_project_wrapper.def, 0"
    })
    void realDesignsHaveTheirKnownTotalsAndThePublishedAccuracy(String name, double fastPercent) throws Exception {
        Path layouts = Path.of(System.getProperty("steinwire.corpus"), "layouts");
        assumeTrue(Files.isDirectory(layouts) || "true".equals(System.getenv("CI")), "the corpus is absent");
        List<String> rows = Files.readAllLines(layouts.resolve("expected.tsv"));
        List<String> header = List.of(rows.get(0).split("\t"));
        String[] cells = rows.stream()
                .filter(row -> row.startsWith(name))
                .findFirst()
                .orElseThrow()
                .split("\t");
        ToDoubleFunction<String> expected = column -> Double.parseDouble(cells[header.indexOf(column)]);
        Design design = Layouts.read(layouts.resolve(name));
        Totals totals = FAST.estimate(design).totals();
        assertEquals(1, totals.hpwl() / expected.applyAsDouble("hpwl"), 1e-5);
        assertEquals(1, totals.mst() / expected.applyAsDouble("mst"), 1e-5);
        assertWithinPercent(fastPercent, expected.applyAsDouble("optimum"), Solver.FAST, design);
        assertWithinPercent(0, expected.applyAsDouble("optimum"), Solver.BEST, design);
    }

    /** The optimum is that of the nets of up to 1,000 pins. Percentages are published to three decimals. */
    private static void assertWithinPercent(double most, double optimum, Solver solver, Design design) {
        Estimate estimate = Estimator.of(solver, Metric.RECTILINEAR)
                .estimate(design, net -> design.pinCount(net) <= 1000, Progress.NONE);
        double percent = 100 * (estimate.totals().steiner() / optimum - 1);
        assertTrue(percent > -0.0005 && percent < most + 0.0005, solver + " is " + percent + " % above the optimum");
    }
}

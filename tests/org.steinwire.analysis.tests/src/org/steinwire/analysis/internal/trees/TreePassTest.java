package org.steinwire.analysis.internal.trees;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steinwire.analysis.Designs;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Progress;

class TreePassTest {
    @TempDir
    Path folder;

    @Test
    void onePassBuildsEachTreeOnceForAllItsConsumers() throws Exception {
        Estimate estimate = Designs.estimate(folder, Designs.randomNets(5, 600));
        AtomicInteger built = new AtomicInteger();
        double[] lengths = new double[600];
        Congestion.Collector demand = new Congestion.Collector(estimate);
        TreeConsumer measurer = () -> batch -> {
            built.addAndGet(batch.trees().size());
            for (int i = 0; i < batch.nets().length; i++) {
                lengths[batch.nets()[i]] = batch.trees().get(i).length();
            }
        };
        new TreePass(estimate.design(), NetTrees.of(estimate), estimate.nets(), new Workers(3))
                .feed(List.of(demand.ofTrees(), measurer), Progress.NONE);

        assertEquals(600, built.get());
        assertArrayEquals(IntStream.range(0, 600).mapToDouble(estimate::steiner).toArray(), lengths, 1e-6);
        Congestion map = demand.finish();
        assertEquals(
                estimate.totals().steiner(),
                IntStream.range(0, map.grid().size())
                        .mapToDouble(bin -> map.demand(bin, Direction.BOTH))
                        .sum(),
                1e-3);
    }

    @Test
    void aSequenceKeepsItsOrderPastWhatItBuildsAhead() throws Exception {
        Estimate estimate = Designs.estimate(folder, Designs.FOUR_NETS);
        int[] nets = IntStream.range(0, 70_000).map(i -> i * 7 % 13 % 4).toArray();
        TreeSequence trees = new TreeSequence(estimate, nets, new Workers(2));
        for (int net : nets) {
            assertEquals(estimate.steiner(net), trees.next().length());
        }
    }
}

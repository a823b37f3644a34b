package org.steinwire.analysis.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.SteinerTree;

/** Builds the trees of some nets once, in parallel, for any number of consumers. No tree outlives its batch. */
public record TreePass(Design design, NetTrees trees, int[] nets, Workers workers) {

    public void feed(List<? extends TreeConsumer> consumers, Progress progress) {
        workers.forEachBatch(design, nets, progress, cancelled -> {
            IntFunction<SteinerTree> builder = trees.builder(cancelled);
            List<Consumer<TreeBatch>> takers =
                    consumers.stream().map(TreeConsumer::forThread).toList();
            return (start, end) -> {
                List<SteinerTree> built = new ArrayList<>(end - start);
                for (int i = start; i < end; i++) {
                    built.add(builder.apply(nets[i]));
                }
                TreeBatch batch = new TreeBatch(start, Arrays.copyOfRange(nets, start, end), built);
                takers.forEach(taker -> taker.accept(batch));
            };
        });
    }
}

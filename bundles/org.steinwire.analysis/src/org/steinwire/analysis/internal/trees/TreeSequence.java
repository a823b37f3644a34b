package org.steinwire.analysis.internal.trees;

import java.util.Arrays;
import java.util.List;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Progress;
import org.steinwire.solver.SteinerTree;

/** Gives the trees of a list of nets one after another, and builds them in parallel some thousands ahead. */
public final class TreeSequence {
    private static final int NETS_AHEAD = 1 << 15;

    private final Estimate estimate;
    private final int[] nets;
    private final Workers workers;
    private SteinerTree[] ahead = new SteinerTree[0];
    private int next;

    public TreeSequence(Estimate estimate, int[] nets, Workers workers) {
        this.estimate = estimate;
        this.nets = nets;
        this.workers = workers;
    }

    public SteinerTree next() {
        if (next % NETS_AHEAD == 0) {
            int[] some = Arrays.copyOfRange(nets, next, Math.min(nets.length, next + NETS_AHEAD));
            ahead = new SteinerTree[some.length];
            TreeConsumer keeper = () -> batch -> {
                for (int i = 0; i < batch.nets().length; i++) {
                    ahead[batch.start() + i] = batch.trees().get(i);
                }
            };
            new TreePass(estimate.design(), NetTrees.of(estimate), some, workers).feed(List.of(keeper), Progress.NONE);
        }
        return ahead[next++ % NETS_AHEAD];
    }
}

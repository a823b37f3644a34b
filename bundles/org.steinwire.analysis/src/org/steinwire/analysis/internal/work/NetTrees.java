package org.steinwire.analysis.internal.work;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.steinwire.analysis.Estimate;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.SteinerTree;

/** Where a drawing gets each net's trees: from an estimate, or from a what-if. Several threads may ask at once. */
public interface NetTrees {
    /** Gives Steiner trees by net, to one thread. A long solve polls {@code cancelled}. */
    IntFunction<SteinerTree> builder(BooleanSupplier cancelled);

    SteinerTree spanningTree(int net);

    double steiner(int net);

    double mst(int net);

    static NetTrees of(Estimate estimate) {
        return new NetTrees() {
            @Override
            public IntFunction<SteinerTree> builder(BooleanSupplier cancelled) {
                NetPins pins = new NetPins(estimate.design());
                NetMeter meter = estimate.solver().meter(estimate.metric(), cancelled);
                return net -> {
                    int count = pins.load(net);
                    return meter.tree(pins.xs(), pins.ys(), count);
                };
            }

            @Override
            public SteinerTree spanningTree(int net) {
                return estimate.spanningTree(net);
            }

            @Override
            public double steiner(int net) {
                return estimate.steiner(net);
            }

            @Override
            public double mst(int net) {
                return estimate.mst(net);
            }
        };
    }
}

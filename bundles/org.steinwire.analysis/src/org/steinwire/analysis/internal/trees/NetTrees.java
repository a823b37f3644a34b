package org.steinwire.analysis.internal.trees;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.analysis.internal.work.TreeMethod;
import org.steinwire.solver.SteinerTree;

/** Where each net's trees come from: an estimate, or a what-if. Several threads may ask at once. */
public interface NetTrees {
    /** Gives Steiner trees by net, to one thread. A long solve polls {@code cancelled}. */
    IntFunction<SteinerTree> builder(BooleanSupplier cancelled);

    /** Gives minimum spanning trees by net, to one thread. */
    IntFunction<SteinerTree> spanningBuilder();

    double steiner(int net);

    double mst(int net);

    /** The method by which the estimate's trees were built. */
    static TreeMethod methodOf(Estimate estimate) {
        return new TreeMethod(estimate.solver(), estimate.metric(), estimate.maxStretch());
    }

    static NetTrees of(Estimate estimate) {
        return new NetTrees() {
            @Override
            public IntFunction<SteinerTree> builder(BooleanSupplier cancelled) {
                NetSolver solver = new NetSolver(estimate.design(), methodOf(estimate), cancelled);
                return net -> solver.load(net).tree();
            }

            @Override
            public IntFunction<SteinerTree> spanningBuilder() {
                NetSolver solver = new NetSolver(estimate.design(), methodOf(estimate), () -> false);
                return net -> solver.load(net).spanningTree();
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

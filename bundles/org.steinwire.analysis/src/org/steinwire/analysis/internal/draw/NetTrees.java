package org.steinwire.analysis.internal.draw;

import org.steinwire.analysis.Estimate;
import org.steinwire.solver.SteinerTree;

/** Where a drawing gets each net's trees: from an estimate, or from a what-if. Several threads may ask at once. */
public interface NetTrees {
    SteinerTree tree(int net);

    SteinerTree spanningTree(int net);

    double steiner(int net);

    double mst(int net);

    static NetTrees of(Estimate estimate) {
        return new NetTrees() {
            @Override
            public SteinerTree tree(int net) {
                return estimate.tree(net);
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

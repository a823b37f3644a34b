package org.steinwire.analysis.internal.congestion;

import java.util.function.BooleanSupplier;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.NetPins;
import org.steinwire.layout.WireVisitor;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.SteinerTree;

/** Visits the edges of an estimate's trees, net by net. One thread uses it at a time. */
final class TreeEdges {
    private final NetPins pins;
    private final NetMeter meter;

    TreeEdges(Estimate estimate, BooleanSupplier cancelled) {
        pins = new NetPins(estimate.design());
        meter = estimate.solver().meter(estimate.metric(), cancelled);
    }

    void forEach(int net, WireVisitor visitor) {
        int count = pins.load(net);
        double[] xs = pins.xs();
        double[] ys = pins.ys();
        if (count == 2) {
            // Half of all nets, and they need no solver.
            visitor.visit(xs[0], ys[0], xs[1], ys[1]);
        } else if (count > 2) {
            SteinerTree tree = meter.tree(xs, ys, count);
            for (int node = 1; node < tree.size(); node++) {
                int parent = tree.parent(node);
                visitor.visit(tree.x(node), tree.y(node), tree.x(parent), tree.y(parent));
            }
        }
    }
}

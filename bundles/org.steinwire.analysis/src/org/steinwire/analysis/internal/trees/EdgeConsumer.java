package org.steinwire.analysis.internal.trees;

import java.util.Arrays;
import java.util.List;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Progress;
import org.steinwire.layout.WireVisitor;
import org.steinwire.solver.SteinerTree;

/** Something that is made of the edges of many nets' trees, whichever net each belongs to. */
public interface EdgeConsumer {
    /** Takes one thread's edges. */
    interface Sink extends WireVisitor {
        /** Follows each run of nets, and so the thread's last edge. */
        default void endBatch() {}
    }

    /** Called once by each thread of a pass. */
    Sink forThread();

    /** This consumer, for a pass that builds whole trees anyway. */
    default TreeConsumer ofTrees() {
        return () -> {
            Sink sink = forThread();
            return batch -> {
                for (SteinerTree tree : batch.trees()) {
                    for (int node = 1; node < tree.size(); node++) {
                        sink.visit(tree.x(node), tree.y(node), tree.x(tree.parent(node)), tree.y(tree.parent(node)));
                    }
                }
                sink.endBatch();
            };
        };
    }

    /** Feeds the consumers the edges of some of an estimate's nets. With no tree to copy, it costs less than a {@link TreePass}. */
    static void feed(List<EdgeConsumer> consumers, Estimate estimate, int[] nets, Workers workers, Progress progress) {
        workers.forEachBatch(estimate.design(), nets, progress, cancelled -> {
            NetSolver solver = new NetSolver(estimate.design(), NetTrees.methodOf(estimate), cancelled);
            Sink[] sinks = consumers.stream().map(EdgeConsumer::forThread).toArray(Sink[]::new);
            WireVisitor all = (x1, y1, x2, y2) -> {
                for (Sink sink : sinks) {
                    sink.visit(x1, y1, x2, y2);
                }
            };
            return (start, end) -> {
                for (int i = start; i < end; i++) {
                    solver.load(nets[i]).forEachEdge(all);
                }
                Arrays.stream(sinks).forEach(Sink::endBatch);
            };
        });
    }
}

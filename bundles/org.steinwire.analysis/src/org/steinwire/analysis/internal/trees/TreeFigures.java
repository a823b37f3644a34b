package org.steinwire.analysis.internal.trees;

import java.util.List;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.SteinerTree;

/** The figures of each net that take its whole tree to tell, and not only its length. */
public final class TreeFigures {
    private final double[] horizontal;
    private final double[] vertical;

    private TreeFigures(Design design) {
        horizontal = new double[design.netCount()];
        vertical = new double[design.netCount()];
    }

    public static TreeFigures of(Estimate estimate, Workers workers, Progress progress) {
        TreeFigures figures = new TreeFigures(estimate.design());
        TreeConsumer measurer = () -> batch -> {
            for (int i = 0; i < batch.nets().length; i++) {
                figures.measure(batch.nets()[i], batch.trees().get(i));
            }
        };
        TreePass.over(estimate, workers).feed(List.of(measurer), progress);
        return figures;
    }

    public double horizontal(int net) {
        return horizontal[net];
    }

    public double vertical(int net) {
        return vertical[net];
    }

    private void measure(int net, SteinerTree tree) {
        for (int node = 1; node < tree.size(); node++) {
            horizontal[net] += Math.abs(tree.x(node) - tree.x(tree.parent(node)));
            vertical[net] += Math.abs(tree.y(node) - tree.y(tree.parent(node)));
        }
    }
}

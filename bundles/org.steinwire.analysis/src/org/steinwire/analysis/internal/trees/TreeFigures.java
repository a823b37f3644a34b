package org.steinwire.analysis.internal.trees;

import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.TreeView;

/** The figures of each net that take its whole tree to tell, and not only its length. */
public final class TreeFigures {
    private final double[] horizontal;
    private final double[] vertical;
    private final double[] path;

    private TreeFigures(Design design) {
        horizontal = new double[design.netCount()];
        vertical = new double[design.netCount()];
        path = new double[design.netCount()];
    }

    public static TreeFigures of(Estimate estimate, Workers workers, Progress progress) {
        TreeFigures figures = new TreeFigures(estimate.design());
        workers.forEachNet(estimate.design(), estimate.nets(), progress, cancelled -> {
            NetSolver solver = new NetSolver(estimate.design(), NetTrees.methodOf(estimate), cancelled);
            return net -> figures.measure(net, solver.load(net).fromDriver());
        });
        return figures;
    }

    public double horizontal(int net) {
        return horizontal[net];
    }

    public double vertical(int net) {
        return vertical[net];
    }

    /** The longest way along the tree from the driver to a pin. */
    public double path(int net) {
        return path[net];
    }

    private void measure(int net, TreeView tree) {
        path[net] = tree.longestPath();
        for (int node = 1; node < tree.size(); node++) {
            horizontal[net] += Math.abs(tree.x(node) - tree.x(tree.parent(node)));
            vertical[net] += Math.abs(tree.y(node) - tree.y(tree.parent(node)));
        }
    }
}

package org.steinwire.analysis.internal.whatif;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.steinwire.analysis.internal.work.Lengths;
import org.steinwire.solver.SteinerTree;

/**
 * Carries a tree over to pins that have moved. At worst each moved pin gets a stub to where it was, so the tree grows by
 * no more than the distance that the pins went.
 *
 * <p>The result is a spanning tree over the pins and some helper points, which are numbered after the pins.
 */
record TreeCarrier(double[] xs, double[] ys) {
    SteinerTree carry(SteinerTree tree) {
        int[] helpers = IntStream.range(0, tree.size())
                .filter(node -> tree.vertex(node) >= xs.length
                        || tree.x(node) != xs[tree.vertex(node)]
                        || tree.y(node) != ys[tree.vertex(node)])
                .toArray();
        SteinerTree carried = span(tree, helpers, tree::x, tree::y);
        SteinerTree tidier = tidy(carried);
        while (tidier.size() < carried.size() || Lengths.exceeds(carried.length(), tidier.length())) {
            carried = tidier;
            tidier = tidy(carried);
        }
        return carried;
    }

    /** Drops the helpers that join fewer than three edges, and else moves each rectilinear one to its best place. */
    private SteinerTree tidy(SteinerTree tree) {
        int[] junctions = IntStream.range(0, tree.size())
                .filter(node -> tree.vertex(node) >= xs.length && tree.degree(node) > 2)
                .toArray();
        double[] x = IntStream.range(0, tree.size()).mapToDouble(tree::x).toArray();
        double[] y = IntStream.range(0, tree.size()).mapToDouble(tree::y).toArray();
        if (tree.metric().isAxisParallel() && xs.length + junctions.length == tree.size()) {
            for (int node : junctions) {
                if (tree.degree(node) == 3) {
                    centre(tree, node, x);
                    centre(tree, node, y);
                }
            }
        }
        return span(tree, junctions, node -> x[node], node -> y[node]);
    }

    /** The root is a pin, so a helper with three edges has a parent and two children. */
    private static void centre(SteinerTree tree, int node, double[] along) {
        double first = along[node + 1];
        double last = along[tree.lastChild(node)];
        along[node] = Math.max(Math.min(first, last), Math.min(Math.max(first, last), along[tree.parent(node)]));
    }

    private SteinerTree span(SteinerTree tree, int[] helpers, IntToDoubleFunction x, IntToDoubleFunction y) {
        return SteinerTree.minimumSpanning(
                tree.metric(),
                DoubleStream.concat(Arrays.stream(xs), Arrays.stream(helpers).mapToDouble(x))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(ys), Arrays.stream(helpers).mapToDouble(y))
                        .toArray());
    }
}

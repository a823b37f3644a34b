package org.steinwire.solver.internal.thesis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * The thesis's set V, the terminals and the Steiner points, as a source of minimum spanning trees. It admits one
 * vertex per position, which bounds every degree and so keeps the set query linear.
 */
final class VertexSet {
    private final SpanningTree spanningTree;
    private final double[] xs;
    private final double[] ys;
    private final Set<Point> terminals = new HashSet<>();
    private final TreeBuilder builder = new TreeBuilder();
    private int nextVertex;

    /** The terminals are at distinct positions. */
    VertexSet(SpanningTree spanningTree, double[] xs, double[] ys) {
        this.spanningTree = spanningTree;
        this.xs = xs;
        this.ys = ys;
        nextVertex = xs.length;
        for (int i = 0; i < xs.length; i++) {
            terminals.add(new Point(xs[i], ys[i]));
        }
    }

    /** The minimum spanning tree of the terminals alone. */
    NddTree spanTerminals() {
        builder.reset(xs, ys, xs.length);
        builder.span(spanningTree);
        return NddTree.encode(builder);
    }

    /** The minimum spanning tree of a tree's nodes. */
    NddTree span(NddTree tree) {
        return spanWith(tree, List.of());
    }

    /** The minimum spanning tree of a tree's nodes and some new Steiner points. */
    NddTree spanWith(NddTree tree, List<Point> added) {
        return span(tree, p -> false, added);
    }

    /** The minimum spanning tree of a tree's nodes, less the Steiner points at some positions. */
    NddTree spanWithout(NddTree tree, IntPredicate dropped) {
        return span(tree, dropped, List.of());
    }

    private NddTree span(NddTree tree, IntPredicate dropped, List<Point> added) {
        builder.reset(xs, ys, xs.length);
        int[] vertex = new int[tree.size() + added.size()];
        Arrays.setAll(vertex, point -> point);
        Set<Point> steinerPoints = new HashSet<>(2 * (vertex.length - xs.length));
        for (int p = 0; p < tree.size(); p++) {
            if (tree.isSteiner(p) && !dropped.test(p) && admits(new Point(tree.x(p), tree.y(p)), steinerPoints)) {
                vertex[builder.addSteinerPoint(tree.x(p), tree.y(p))] = tree.vertex(p);
            }
        }
        for (Point point : added) {
            if (admits(point, steinerPoints)) {
                vertex[builder.addSteinerPoint(point.x(), point.y())] = nextVertex++;
            }
        }
        builder.span(spanningTree);
        return NddTree.encode(builder, point -> vertex[point]);
    }

    private boolean admits(Point point, Set<Point> steinerPoints) {
        return !terminals.contains(point) && steinerPoints.add(point);
    }
}

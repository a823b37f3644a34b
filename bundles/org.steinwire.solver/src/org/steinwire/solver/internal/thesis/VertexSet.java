package org.steinwire.solver.internal.thesis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.mst.EdgeList;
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
        int[] points = new int[vertex.length];
        int count = 0;
        Set<Point> steinerPoints = new HashSet<>(2 * (vertex.length - xs.length));
        for (int p = 0; p < tree.size(); p++) {
            if (!tree.isSteiner(p)) {
                points[count++] = tree.vertex(p);
            } else if (!dropped.test(p) && admits(new Point(tree.x(p), tree.y(p)), steinerPoints)) {
                points[count] = builder.addSteinerPoint(tree.x(p), tree.y(p));
                vertex[points[count++]] = tree.vertex(p);
            }
        }
        for (Point point : added) {
            if (admits(point, steinerPoints)) {
                points[count] = builder.addSteinerPoint(point.x(), point.y());
                vertex[points[count++]] = nextVertex++;
            }
        }
        spanInOrder(points, count);
        return NddTree.encode(builder, 0, point -> vertex[point]);
    }

    /** In depth-first order, near points are near in memory. On large nets that spares most cache misses. */
    private void spanInOrder(int[] points, int count) {
        double[] orderedXs = new double[count];
        double[] orderedYs = new double[count];
        Arrays.setAll(orderedXs, i -> builder.x(points[i]));
        Arrays.setAll(orderedYs, i -> builder.y(points[i]));
        spanningTree.build(orderedXs, orderedYs, count);
        EdgeList edges = spanningTree.edges();
        for (int edge = 0; edge < edges.size(); edge++) {
            builder.addEdge(points[edges.from(edge)], points[edges.to(edge)]);
        }
    }

    private boolean admits(Point point, Set<Point> steinerPoints) {
        return !terminals.contains(point) && steinerPoints.add(point);
    }
}

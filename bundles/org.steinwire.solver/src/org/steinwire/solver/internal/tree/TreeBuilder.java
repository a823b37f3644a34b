package org.steinwire.solver.internal.tree;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.mst.EdgeList;
import org.steinwire.solver.internal.mst.SpanningTree;

/** A tree under construction, as points and edges. The pins come first, then the Steiner points. Reusable. */
public final class TreeBuilder {
    private static final int INITIAL_CAPACITY = 8;

    private double[] xs = new double[INITIAL_CAPACITY];
    private double[] ys = new double[INITIAL_CAPACITY];
    private int[] ends = new int[2 * INITIAL_CAPACITY];
    private int pinCount;
    private int pointCount;
    private int edgeCount;

    /** Starts again with these pins, as points 0 to {@code count - 1}, and no edge. */
    public void reset(double[] pinXs, double[] pinYs, int count) {
        reserve(count);
        System.arraycopy(pinXs, 0, xs, 0, count);
        System.arraycopy(pinYs, 0, ys, 0, count);
        pinCount = count;
        pointCount = count;
        edgeCount = 0;
    }

    /** Adds a Steiner point, and returns its number. */
    public int addSteinerPoint(double x, double y) {
        reserve(pointCount + 1);
        xs[pointCount] = x;
        ys[pointCount] = y;
        return pointCount++;
    }

    public void addEdge(int from, int to) {
        if (2 * edgeCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[2 * edgeCount] = from;
        ends[2 * edgeCount + 1] = to;
        edgeCount++;
    }

    /** Replaces the edges by those of the points' minimum spanning tree. */
    public void span(SpanningTree spanningTree) {
        spanningTree.build(xs, ys, pointCount);
        EdgeList edges = spanningTree.edges();
        edgeCount = 0;
        for (int edge = 0; edge < edges.size(); edge++) {
            addEdge(edges.from(edge), edges.to(edge));
        }
    }

    public int pinCount() {
        return pinCount;
    }

    public int pointCount() {
        return pointCount;
    }

    public int edgeCount() {
        return edgeCount;
    }

    public double x(int point) {
        return xs[point];
    }

    public double y(int point) {
        return ys[point];
    }

    public int from(int edge) {
        return ends[2 * edge];
    }

    public int to(int edge) {
        return ends[2 * edge + 1];
    }

    /** Ends 2e and 2e + 1 are the two points of edge e. */
    int end(int index) {
        return ends[index];
    }

    public double length(Geometry geometry) {
        double length = 0;
        for (int edge = 0; edge < edgeCount; edge++) {
            length += geometry.distance(x(from(edge)), y(from(edge)), x(to(edge)), y(to(edge)));
        }
        return length;
    }

    private void reserve(int points) {
        if (points > xs.length) {
            int capacity = Math.max(points, 2 * xs.length);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
        }
    }
}

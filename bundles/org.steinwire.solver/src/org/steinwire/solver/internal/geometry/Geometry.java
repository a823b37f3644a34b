package org.steinwire.solver.internal.geometry;

import java.util.List;
import org.steinwire.solver.internal.mst.SpanningTree;

/** A metric, with the constructions that depend on it. A new metric is a new implementation. */
public interface Geometry {
    /** Horizontal and vertical wires. */
    Geometry RECTILINEAR = new RectilinearGeometry();

    /** Wires at any angle. */
    Geometry EUCLIDEAN = new EuclideanGeometry();

    /** The most terminals that {@link #exactTree} takes. */
    int MAX_EXACT_TERMINALS = 4;

    double distance(double x1, double y1, double x2, double y2);

    /** A new finder of minimum spanning trees, for one thread. */
    SpanningTree newSpanningTree();

    /**
     * Writes to {@code into} the point with the least total distance to three points. Where that is one of them, it is
     * that one exactly. Allocates nothing.
     */
    void placeJunction(double[] xs, double[] ys, int a, int b, int c, int into);

    /** The point that {@link #placeJunction} gives. */
    default Point junction(double ax, double ay, double bx, double by, double cx, double cy) {
        double[] xs = {ax, bx, cx};
        double[] ys = {ay, by, cy};
        placeJunction(xs, ys, 0, 1, 2, 0);
        return new Point(xs[0], ys[0]);
    }

    /** The length of the shortest tree on three points. Allocates nothing. */
    double length3(double ax, double ay, double bx, double by, double cx, double cy);

    /** The shortest tree on the first four points. */
    SmallTree exactTree4(double[] xs, double[] ys);

    /**
     * Moves the inner nodes to where the topology is shortest, in linear time.
     *
     * @return false if the construction does not apply, because the shortest such tree has an edge of no length; the
     *     inner nodes are then left anywhere
     */
    boolean placeSteinerPoints(FullTopology topology);

    /** The shortest tree on the first {@code count} points, {@link #MAX_EXACT_TERMINALS} at most. */
    default SmallTree exactTree(double[] xs, double[] ys, int count) {
        return switch (count) {
            case 0, 1 -> new SmallTree(0, List.of());
            case 2 -> new SmallTree(distance(xs[0], ys[0], xs[1], ys[1]), List.of());
            case 3 ->
                new SmallTree(
                        length3(xs[0], ys[0], xs[1], ys[1], xs[2], ys[2]),
                        SmallTrees.newPoints(xs, ys, 3, junction(xs[0], ys[0], xs[1], ys[1], xs[2], ys[2])));
            case 4 -> exactTree4(xs, ys);
            default -> throw new IllegalArgumentException("No closed form for " + count + " terminals");
        };
    }
}

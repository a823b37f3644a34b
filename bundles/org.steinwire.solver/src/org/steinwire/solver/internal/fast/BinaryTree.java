package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * A Steiner tree in which every terminal is a leaf and every Steiner point has three edges, some perhaps of no length.
 * On n terminals there are always n - 2 Steiner points, so a subtree can be replaced in place.
 *
 * <p>An edge links two <em>ports</em>. Point p has ports 4p + 1 to 4p + 3, of which a terminal uses the first.
 */
final class BinaryTree {
    private static final int FREE = 0;

    double[] xs = new double[0];
    double[] ys = new double[0];
    private int[] links = new int[0];
    private int terminals;
    private int size;

    /** Receives the two ends of an edge. */
    interface EdgeVisitor {
        void visit(int a, int b);
    }

    static int point(int port) {
        return port >> 2;
    }

    static int firstPort(int point) {
        return 4 * point + 1;
    }

    /** The next of a Steiner point's three ports, in a cycle. */
    static int nextPort(int port) {
        return port + 1 + (port >> 1 & port & 1) * -3;
    }

    /** Starts again with these terminals and no edge. */
    void reset(double[] terminalXs, double[] terminalYs, int count) {
        if (xs.length < 2 * count) {
            xs = new double[2 * count + count / 2];
            ys = new double[xs.length];
            links = new int[4 * xs.length];
        }
        System.arraycopy(terminalXs, 0, xs, 0, count);
        System.arraycopy(terminalYs, 0, ys, 0, count);
        Arrays.fill(links, 0, 4 * count, FREE);
        terminals = count;
        size = count;
    }

    int terminals() {
        return terminals;
    }

    int size() {
        return size;
    }

    /** Adds a Steiner point, which the caller places and links. */
    int addSteinerPoint() {
        return size++;
    }

    /** A port at a terminal's position for one more edge: its own, or that of a new Steiner point on top of it. */
    int freePort(int terminal) {
        int own = firstPort(terminal);
        if (links[own] == FREE) {
            return own;
        }
        int point = addSteinerPoint();
        xs[point] = xs[terminal];
        ys[point] = ys[terminal];
        int port = firstPort(point);
        link(port, links[own]);
        link(port + 1, own);
        return port + 2;
    }

    void link(int port, int other) {
        links[port] = other;
        links[other] = port;
    }

    /** The port at the other end of this one's edge. */
    int opposite(int port) {
        return links[port];
    }

    void forEachEdge(EdgeVisitor visitor) {
        for (int point = 0; point < size; point++) {
            int end = firstPort(point) + (point < terminals ? 1 : 3);
            for (int port = firstPort(point); port < end; port++) {
                if (links[port] > port) {
                    visitor.visit(point, point(links[port]));
                }
            }
        }
    }

    double distance(Geometry geometry, int a, int b) {
        return geometry.distance(xs[a], ys[a], xs[b], ys[b]);
    }

    double length(Geometry geometry) {
        double twice = 0;
        for (int point = 0; point < terminals; point++) {
            twice += edgeLength(geometry, firstPort(point));
        }
        for (int point = terminals; point < size; point++) {
            int port = firstPort(point);
            twice += edgeLength(geometry, port) + edgeLength(geometry, port + 1) + edgeLength(geometry, port + 2);
        }
        return twice / 2;
    }

    private double edgeLength(Geometry geometry, int port) {
        return distance(geometry, point(port), point(links[port]));
    }
}

package org.steinwire.solver.internal.bounded;

import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.tree.RootedTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/**
 * A binary tree that hangs from the driver. Every other pin is a leaf, and edges may have no length, so n pins always
 * have n - 2 Steiner points, and taking a branch off frees the one that is needed to put it back. Nodes are reused from
 * net to net.
 */
final class DriverTree {
    private static final int NONE = -1;

    /** The steps allowed on a net of n pins, in units of n log n. Only huge nets with very long branches use them up. */
    private static final long WORK = 256;

    private final Geometry geometry;
    private final double stretch;
    private final Cancellation cancellation;
    private Budget budget;
    private Joint[] nodes = new Joint[0];

    /** The nodes that {@link #listBelow} found, parents first. */
    private Joint[] listed = new Joint[0];

    private Joint[] branches = new Joint[0];
    private Joint driver;
    private int pinCount;
    private int size;

    DriverTree(Geometry geometry, double maxStretch, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.geometry = geometry;
        stretch = Math.min(maxStretch * (1 + Tolerance.ROUNDING), Double.MAX_VALUE);
    }

    /** The longest path that a pin at this distance from the driver may have. */
    double limitAt(double distance) {
        return stretch * distance;
    }

    /** Starts again with at least two pins and no edge. */
    void reset(double[] xs, double[] ys, int count, int driverPin) {
        if (nodes.length < 2 * count) {
            int known = nodes.length;
            nodes = Arrays.copyOf(nodes, 2 * count);
            for (int number = known; number < nodes.length; number++) {
                nodes[number] = new Joint(number);
            }
            listed = new Joint[nodes.length];
        }
        budget = new Budget(WORK * count * (Integer.SIZE - Integer.numberOfLeadingZeros(count)), cancellation);
        pinCount = count;
        size = count;
        driver = nodes[driverPin];
        driver.moveTo(xs[driverPin], ys[driverPin]);
        for (int pin = 0; pin < count; pin++) {
            Joint node = nodes[pin];
            node.moveTo(xs[pin], ys[pin]);
            node.parent = null;
            node.left = null;
            node.right = null;
            node.path = 0;
            node.limit = limitAt(distance(driver, node));
        }
    }

    /** Joins the pins as another tree on them does. */
    void copy(RootedTree tree) {
        if (branches.length < tree.size()) {
            branches = new Joint[tree.size()];
        }
        for (int p = 0; p < tree.size(); p++) {
            branches[p] = p == 0 || tree.isSteiner(p) ? null : nodes[tree.point(p)];
        }
        for (int p = tree.size() - 1; p > 0; p--) {
            int above = tree.parent(p);
            if (branches[above] == null) {
                branches[above] = branches[p];
            } else if (branches[p] != null) {
                Joint fork = addSteinerPoint();
                fork.moveTo(tree.x(above), tree.y(above));
                fork.adopt(branches[above], branches[p]);
                branches[above] = fork;
            }
        }
        hang(branches[0]);
    }

    Joint driver() {
        return driver;
    }

    Joint pin(int number) {
        return nodes[number];
    }

    /** The work that may still be spent on this tree. */
    Budget budget() {
        return budget;
    }

    int pinCount() {
        return pinCount;
    }

    Joint addSteinerPoint() {
        return nodes[size++];
    }

    /** Makes a node the driver's child. */
    void hang(Joint top) {
        driver.left = top;
        top.parent = driver;
    }

    double distance(Joint a, Joint b) {
        return geometry.distance(a.x, a.y, b.x, b.y);
    }

    /** The distance between the nearest points of two boxes. */
    double gap(EdgeBox a, EdgeBox b) {
        return geometry.distance(0, 0, a.gapInX(b), a.gapInY(b));
    }

    /** Works out every edge, path and limit, and returns the tree's length. */
    double measure() {
        int count = listBelow(driver.left);
        double length = 0;
        for (int i = 0; i < count; i++) {
            Joint node = listed[i];
            measureEdge(node);
            node.path = node.parent.path + node.edge;
            length += node.edge;
        }
        for (int i = count - 1; i >= 0; i--) {
            Joint node = listed[i];
            if (node.isSteiner()) {
                node.limit = node.limitFromChildren();
            }
        }
        return length;
    }

    void measureEdge(Joint node) {
        node.edge = distance(node, node.parent);
        node.box.set(node, node.parent);
    }

    void measureEdges(Joint node) {
        measureEdge(node);
        if (node.isSteiner()) {
            measureEdge(node.left);
            measureEdge(node.right);
        }
    }

    /** Brings edges, paths and limits up to date, after these nodes have moved or got other neighbours. */
    void remeasure(List<Joint> changed) {
        for (Joint node : changed) {
            measureEdges(node);
        }
        for (Joint node : changed) {
            spreadPath(node);
            spreadLimit(node);
        }
    }

    private void spreadPath(Joint top) {
        listed[0] = top;
        int count = 1;
        for (int i = 0; i < count; i++) {
            Joint node = listed[i];
            double path = node.parent.path + node.edge;
            if (node == top || Math.abs(path - node.path) > path * Tolerance.LAST_BITS) {
                node.path = path;
                count = listChildren(node, count);
            }
        }
        budget.spend(count);
    }

    private void spreadLimit(Joint bottom) {
        if (bottom.isSteiner()) {
            bottom.limit = bottom.limitFromChildren();
        }
        for (Joint node = bottom.parent; node != driver && node.limit != node.limitFromChildren(); node = node.parent) {
            node.limit = node.limitFromChildren();
            budget.spend(1);
        }
    }

    /** Whether a node is in a branch. Paths fall towards the driver, so the walk up can stop at the branch's. */
    boolean isBelow(Joint node, Joint top) {
        double floor = top.path * (1 - Tolerance.ROUNDING);
        Joint above = node;
        while (above != top && above != driver && above.path >= floor) {
            above = above.parent;
            budget.spend(1);
        }
        return above == top;
    }

    /** Lists a node and all below it, parents first, and returns their count. */
    int listBelow(Joint top) {
        listed[0] = top;
        int count = 1;
        for (int i = 0; i < count; i++) {
            count = listChildren(listed[i], count);
        }
        return count;
    }

    private int listChildren(Joint node, int count) {
        if (!node.isSteiner()) {
            return count;
        }
        listed[count] = node.left;
        listed[count + 1] = node.right;
        return count + 2;
    }

    Joint listed(int index) {
        return listed[index];
    }

    /** Adds the tree to a builder that holds its pins. A Steiner point that lies on a neighbour merges with it. */
    void export(TreeBuilder out) {
        int count = listBelow(driver.left);
        for (int i = count - 1; i >= 0; i--) {
            Joint node = listed[i];
            node.point = node.isSteiner() ? Math.max(pinAt(node, node.left), pinAt(node, node.right)) : node.number;
        }
        driver.point = driver.number;
        for (int i = 0; i < count; i++) {
            Joint node = listed[i];
            if (node.isSteiner() && node.isAt(node.parent)) {
                node.point = node.parent.point;
            } else if (node.point == NONE) {
                node.point = out.addSteinerPoint(node.x, node.y);
            }
            if (node.point != node.parent.point) {
                out.addEdge(node.parent.point, node.point);
            }
        }
    }

    private static int pinAt(Joint node, Joint child) {
        return child.isAt(node) ? child.point : NONE;
    }
}

package org.steinwire.solver.internal.bounded;

import java.util.Arrays;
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

    private final Geometry geometry;
    private final double stretch;
    private Joint[] nodes = new Joint[0];

    /** The nodes that {@link #listBelow} found, parents first. */
    private Joint[] listed = new Joint[0];

    private Joint[] branches = new Joint[0];
    private Joint driver;
    private int pinCount;
    private int size;

    DriverTree(Geometry geometry, double maxStretch) {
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
            node.limit = limitAt(distance(driver(), node));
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

    Joint node(int number) {
        return nodes[number];
    }

    int size() {
        return size;
    }

    int pinCount() {
        return pinCount;
    }

    Joint addSteinerPoint() {
        return nodes[size++];
    }

    /** Makes a node the driver's child. */
    void hang(Joint top) {
        driver().left = top;
        top.parent = driver();
    }

    double distance(Joint a, Joint b) {
        return geometry.distance(a.x, a.y, b.x, b.y);
    }

    /** Works out every edge, path and limit, and returns the tree's length. */
    double measure() {
        int count = listBelow(driver().left);
        double length = 0;
        for (int i = 0; i < count; i++) {
            Joint node = listed[i];
            node.edge = distance(node, node.parent);
            node.path = node.parent.path + node.edge;
            length += node.edge;
        }
        for (int i = count - 1; i >= 0; i--) {
            Joint node = listed[i];
            if (node.isSteiner()) {
                node.limit = Math.min(node.left.limit - node.left.edge, node.right.limit - node.right.edge);
            }
        }
        return length;
    }

    /** Lists a node and all below it, parents first, and returns their count. */
    int listBelow(Joint top) {
        listed[0] = top;
        int count = 1;
        for (int i = 0; i < count; i++) {
            if (listed[i].isSteiner()) {
                listed[count++] = listed[i].left;
                listed[count++] = listed[i].right;
            }
        }
        return count;
    }

    Joint listed(int index) {
        return listed[index];
    }

    /** Adds the tree to a builder that holds its pins. A Steiner point that lies on a neighbour merges with it. */
    void export(TreeBuilder out) {
        int count = listBelow(driver().left);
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

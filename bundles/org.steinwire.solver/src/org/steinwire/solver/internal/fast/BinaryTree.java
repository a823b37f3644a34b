package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.steinwire.solver.internal.fast.Node.Port;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * A Steiner tree in which every terminal is a leaf and every Steiner point has three edges, some perhaps of no length.
 * On n terminals there are always n - 2 Steiner points, so a subtree can be replaced in place. Nodes are reused from
 * net to net.
 */
final class BinaryTree {
    private final Geometry geometry;

    /** Three points, of which the first becomes their junction. */
    private final double[] cornerXs = new double[3];

    private final double[] cornerYs = new double[3];
    private Node[] terminals = new Node[0];
    private Node[] steinerPoints = new Node[0];
    private int terminalCount;
    private int steinerCount;

    BinaryTree(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Starts again with these terminals and no edge. */
    void reset(double[] xs, double[] ys, int count) {
        if (terminals.length < count) {
            terminals = extended(terminals, count, false);
            steinerPoints = extended(steinerPoints, count, true);
        }
        for (int i = 0; i < count; i++) {
            Node terminal = terminals[i];
            terminal.x = xs[i];
            terminal.y = ys[i];
            terminal.port.opposite = null;
        }
        terminalCount = count;
        steinerCount = 0;
    }

    int terminalCount() {
        return terminalCount;
    }

    int steinerCount() {
        return steinerCount;
    }

    Node terminal(int index) {
        return terminals[index];
    }

    Node steinerPoint(int index) {
        return steinerPoints[index];
    }

    /** Adds a Steiner point, which the caller links. */
    Node addSteinerPoint(double x, double y) {
        Node point = steinerPoints[steinerCount++];
        point.x = x;
        point.y = y;
        point.settled = false;
        return point;
    }

    /** Joins three ports at a new Steiner point, and returns the length of its edges. */
    double addJunction(Port a, Port b, Port c) {
        cornerXs[0] = a.node.x;
        cornerYs[0] = a.node.y;
        cornerXs[1] = b.node.x;
        cornerYs[1] = b.node.y;
        cornerXs[2] = c.node.x;
        cornerYs[2] = c.node.y;
        geometry.placeJunction(cornerXs, cornerYs, 0, 1, 2, 0);
        Node junction = addSteinerPoint(cornerXs[0], cornerYs[0]);
        junction.port.link(a);
        junction.port.next.link(b);
        junction.port.next.next.link(c);
        return distance(junction, a.node) + distance(junction, b.node) + distance(junction, c.node);
    }

    /** Takes out the last terminal with the Steiner point at which it hangs, and returns the length saved. */
    double removeLastTerminal() {
        Node terminal = terminals[--terminalCount];
        Port stem = terminal.port.opposite;
        Node fork = stem.node;
        Port a = stem.next.opposite;
        Port b = stem.next.next.opposite;
        a.link(b);
        Node last = steinerPoints[--steinerCount];
        last.index = fork.index;
        steinerPoints[last.index] = last;
        fork.index = steinerCount;
        steinerPoints[fork.index] = fork;
        return distance(fork, terminal) + distance(fork, a.node) + distance(fork, b.node) - distance(a.node, b.node);
    }

    double distance(Node a, Node b) {
        return geometry.distance(a.x, a.y, b.x, b.y);
    }

    /** A port at a terminal's position for one more edge: its own, or that of a new Steiner point on top of it. */
    Port freePort(Node terminal) {
        Port own = terminal.port;
        if (own.opposite == null) {
            return own;
        }
        Port added = addSteinerPoint(terminal.x, terminal.y).port;
        added.link(own.opposite);
        added.next.link(own);
        return added.next.next;
    }

    /** A number below the node count. The terminals come first. */
    int number(Node node) {
        return node.isSteiner ? terminalCount + node.index : node.index;
    }

    Node node(int number) {
        return number < terminalCount ? terminals[number] : steinerPoints[number - terminalCount];
    }

    void forEachEdge(BiConsumer<Node, Node> visitor) {
        for (int number = 0; number < terminalCount + steinerCount; number++) {
            Node node = node(number);
            Port port = node.port;
            do {
                if (port.opposite != null && number(port.opposite.node) > number) {
                    visitor.accept(node, port.opposite.node);
                }
                port = port.next;
            } while (port != node.port);
        }
    }

    private static Node[] extended(Node[] nodes, int count, boolean steiner) {
        Node[] more = Arrays.copyOf(nodes, count);
        for (int i = nodes.length; i < count; i++) {
            more[i] = new Node(steiner, i);
        }
        return more;
    }
}

package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.fast.Node.Port;
import org.steinwire.solver.internal.mst.Longs;

/**
 * Grows a rectilinear tree as Prim's method does, but joins each terminal to the nearest point of any edge's bounding
 * box. No step costs more than the shortest link between a terminal inside and one outside, so the tree is no longer
 * than the spanning tree. The time is quadratic, yet the least of any method up to {@link #MOST_TERMINALS}.
 */
final class Insertion implements FirstTree {
    static final int MOST_TERMINALS = 128;

    /** The last bits of a distance do not count, which leaves room there for the number of a terminal or an edge. */
    private static final int NUMBER_MASK = 2 * MOST_TERMINALS - 1;

    private Outsider[] outsiders = new Outsider[0];
    private Edge[] edges = new Edge[0];
    private Edge newest;

    /** A terminal that is not joined yet. They form a ring, for the reason that a {@link Window}'s slots are linked. */
    private static final class Outsider {
        final int number;
        double x;
        double y;

        /** The best {@link Edge#offer} so far. If that edge has since been split, it may be too good. */
        long offer;

        Outsider previous;
        Outsider next;

        Outsider(int number) {
            this.number = number;
        }

        void leaveRing() {
            previous.next = next;
            next.previous = previous;
        }
    }

    private static final class Edge {
        final int number;
        Edge older;
        Port port;
        double x1;
        double y1;
        double x2;
        double y2;
        double length;

        Edge(int number) {
            this.number = number;
        }

        void link(Port first, Port second) {
            first.link(second);
            port = first;
            x1 = first.node.x;
            y1 = first.node.y;
            x2 = second.node.x;
            y2 = second.node.y;
            length = Math.abs(x1 - x2) + Math.abs(y1 - y2);
        }

        /** The bits of the detour through a terminal, which is twice its distance, and then this edge's number. */
        long offer(Outsider to) {
            double way = (Math.abs(to.x - x1) + Math.abs(to.y - y1)) + (Math.abs(to.x - x2) + Math.abs(to.y - y2));
            return Double.doubleToRawLongBits(way - length) & Long.MAX_VALUE - NUMBER_MASK | number;
        }
    }

    @Override
    public double join(Positions terminals, BinaryTree tree, double[] links) {
        Outsider ring = makeRing(terminals);
        Port first = tree.terminal(0).port;
        newest = edges[0];
        newest.link(first, first);
        Outsider second = nearest(ring);
        second.leaveRing();
        newest.link(first, tree.terminal(second.number).port);
        double length = newest.length;
        links[second.number] = length;
        while (ring.next != ring) {
            Outsider next = nearest(ring);
            Edge edge = edges[(int) next.offer & NUMBER_MASK];
            if (edge.offer(next) > next.offer) {
                next.offer = bestOffer(next);
            } else {
                insert(next, edge, tree);
                links[next.number] = newest.length;
                length += newest.length;
            }
        }
        return length;
    }

    private Outsider makeRing(Positions terminals) {
        int count = terminals.size();
        if (outsiders.length < count) {
            reserve(Math.min(count + count / 2, MOST_TERMINALS));
        }
        Outsider previous = outsiders[count - 1];
        for (int i = 0; i < count; i++) {
            Outsider outsider = outsiders[i];
            outsider.x = terminals.xs()[i];
            outsider.y = terminals.ys()[i];
            outsider.offer = Long.MAX_VALUE;
            outsider.previous = previous;
            previous.next = outsider;
            previous = outsider;
        }
        return outsiders[0];
    }

    private void reserve(int count) {
        outsiders = new Outsider[count];
        Arrays.setAll(outsiders, Outsider::new);
        edges = new Edge[2 * count];
        Arrays.setAll(edges, Edge::new);
        for (int i = 1; i < edges.length; i++) {
            edges[i].older = edges[i - 1];
        }
    }

    /** Offers the newest edge to every outsider, and returns the one with the best offer. */
    private Outsider nearest(Outsider ring) {
        Edge edge = newest;
        long best = Long.MAX_VALUE;
        for (Outsider outsider = ring.next; outsider != ring; outsider = outsider.next) {
            long offer = Longs.min(outsider.offer, edge.offer(outsider));
            outsider.offer = offer;
            best = Longs.min(best, offer & ~NUMBER_MASK | outsider.number);
        }
        return outsiders[(int) best & NUMBER_MASK];
    }

    private long bestOffer(Outsider outsider) {
        long best = Long.MAX_VALUE;
        for (Edge edge = newest; edge != null; edge = edge.older) {
            best = Longs.min(best, edge.offer(outsider));
        }
        return best;
    }

    /** The halves of the split edge lie within its box, so only the terminal's own edge has anything new to offer. */
    private void insert(Outsider outsider, Edge edge, BinaryTree tree) {
        outsider.leaveRing();
        Port fork =
                tree.addSteinerPoint(median(edge.x1, edge.x2, outsider.x), median(edge.y1, edge.y2, outsider.y)).port;
        edges[newest.number + 1].link(edge.port.opposite, fork.next);
        edge.link(edge.port, fork);
        newest = edges[newest.number + 2];
        newest.link(tree.terminal(outsider.number).port, fork.next.next);
    }

    private static double median(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }
}

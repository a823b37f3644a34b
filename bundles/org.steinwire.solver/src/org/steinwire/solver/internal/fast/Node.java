package org.steinwire.solver.internal.fast;

/** A terminal or a Steiner point of a {@link BinaryTree}. */
final class Node {
    /** The first in the ring of ports: one for a terminal, three for a Steiner point. */
    final Port port = new Port(this);

    final boolean isSteiner;

    /** The node's place among the tree's terminals, or among its Steiner points. */
    int index;

    double x;
    double y;

    /** Whether a Steiner point has been inside a window since its surroundings last changed. */
    boolean settled;

    /** One end of an edge. */
    static final class Port {
        final Node node;
        Port next = this;

        /** The edge's other end, or null if there is no edge yet. */
        Port opposite;

        private Port(Node node) {
            this.node = node;
        }

        void link(Port other) {
            opposite = other;
            other.opposite = this;
        }
    }

    Node(boolean isSteiner, int index) {
        this.isSteiner = isSteiner;
        this.index = index;
        if (isSteiner) {
            port.next = new Port(this);
            port.next.next = new Port(this);
            port.next.next.next = port;
        }
    }
}

package org.steinwire.solver.internal.bounded;

/** A node of a {@link DriverTree}, with the edge to its parent. */
final class Joint {
    /** The net's number for a pin. Steiner points follow the pins. */
    final int number;

    double x;
    double y;
    Joint parent;

    /** A Steiner point has both children, the driver only the left one, and any other pin none. */
    Joint left;

    Joint right;

    /** The length of the edge to the parent. */
    double edge;

    /** The length of the way from the driver. */
    double path;

    /** The longest that {@link #path} may be, if this pin or all pins below are to meet their bounds. */
    double limit;

    /** The box round the edge to the parent. */
    final EdgeBox box = new EdgeBox();

    /** For {@link Shortcuts}: a number that rises with the angle round the driver. */
    double bearing;

    /** For {@link BranchSearch}: the node's place among the targets, and whether it is waiting to be tried. */
    int place;

    boolean waiting;

    /** The node's point in an exported tree. */
    int point;

    /** A position that belongs to no tree. */
    Joint() {
        this(-1);
    }

    Joint(int number) {
        this.number = number;
    }

    boolean isSteiner() {
        return right != null;
    }

    Joint sibling() {
        return parent.left == this ? parent.right : parent.left;
    }

    boolean isAt(Joint other) {
        return x == other.x && y == other.y;
    }

    void moveTo(double newX, double newY) {
        x = newX;
        y = newY;
    }

    /** Takes another node's position, path and limit. */
    void copyPlace(Joint other) {
        moveTo(other.x, other.y);
        path = other.path;
        limit = other.limit;
    }

    double limitFromChildren() {
        return Math.min(left.limit - left.edge, right.limit - right.edge);
    }

    void adopt(Joint first, Joint second) {
        left = first;
        right = second;
        first.parent = this;
        second.parent = this;
    }

    /** Gives this node's place under its parent to another. */
    void yieldTo(Joint other) {
        other.parent = parent;
        if (parent.left == this) {
            parent.left = other;
        } else {
            parent.right = other;
        }
    }
}

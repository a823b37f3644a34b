package org.steinwire.solver.internal.mst;

/**
 * A plane graph as half-edges, each in a ring around its origin. Half-edges {@code e} and {@code e ^ 1} are the two
 * directions of one edge.
 */
final class PlanarMesh {
    private static final int NONE = -1;

    private int[] origin = new int[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];
    private int size;
    private int free;

    /** Removes all edges, and makes room for any plane graph on this many points. */
    void reset(int points) {
        if (origin.length < 6 * points) {
            origin = new int[7 * points];
            next = new int[origin.length];
            previous = new int[origin.length];
        }
        size = 0;
        free = NONE;
    }

    /** A bound on the half-edges' numbers. Some below it are not {@link #isLive live}. */
    int size() {
        return size;
    }

    boolean isLive(int edge) {
        return origin[edge & ~1] != NONE;
    }

    int origin(int edge) {
        return origin[edge];
    }

    int target(int edge) {
        return origin[edge ^ 1];
    }

    /** The next half-edge counter-clockwise around the origin. */
    int next(int edge) {
        return next[edge];
    }

    /** The next half-edge clockwise around the origin. */
    int previous(int edge) {
        return previous[edge];
    }

    /** The half-edge that follows this one around the face on its left. */
    int nextOnLeft(int edge) {
        return previous[edge ^ 1];
    }

    /** The half-edge that precedes this one around the face on its right. */
    int previousOnRight(int edge) {
        return next[edge ^ 1];
    }

    /** Adds an edge that is in no ring yet. */
    int add(int from, int to) {
        int edge = free;
        if (edge == NONE) {
            edge = size;
            size += 2;
        } else {
            free = next[edge];
        }
        origin[edge] = from;
        origin[edge ^ 1] = to;
        link(edge, edge);
        link(edge ^ 1, edge ^ 1);
        return edge;
    }

    /** Adds an edge from a's target to b's origin, across the face on the left of both. */
    int connect(int a, int b) {
        int edge = add(target(a), origin(b));
        insertAfter(nextOnLeft(a), edge);
        insertAfter(b, edge ^ 1);
        return edge;
    }

    /** Puts a lone half-edge into a ring, counter-clockwise from {@code member}. */
    void insertAfter(int member, int edge) {
        link(edge, next[member]);
        link(member, edge);
    }

    void remove(int edge) {
        link(previous[edge], next[edge]);
        link(previous[edge ^ 1], next[edge ^ 1]);
        int even = edge & ~1;
        origin[even] = NONE;
        next[even] = free;
        free = even;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}

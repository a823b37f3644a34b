package org.steinwire.solver.internal.geometry;

/**
 * The Euclidean full Steiner tree of a given topology, in linear time.
 *
 * <p>Melzak's construction replaces two sibling leaves by the apex of an equilateral triangle on them, until two
 * points are left, and then unfolds. Trying both sides for every apex takes exponential time; Hwang's rule reads the
 * right side off the siblings' next relatives.
 */
final class HwangConstruction {
    private final FullTopology topology;

    /** The one point that stands for each node's subtree: a leaf itself, or an apex. Null until it is known. */
    private final Point[] standIn;

    HwangConstruction(FullTopology topology) {
        this.topology = topology;
        standIn = new Point[topology.size()];
    }

    /** Moves the inner nodes, and tells whether they form a full Steiner tree. */
    boolean place() {
        for (int node = topology.size() - 1; node >= 0; node--) {
            if (topology.isInner(node)) {
                foldChildren(topology.left[node], topology.right[node]);
            } else {
                standIn[node] = new Point(topology.xs[node], topology.ys[node]);
            }
        }
        fold(1, standIn[0]);
        unfold();
        // No tree of this topology is shorter than the line to the last apex, and only the full tree is as short.
        double bound = Geometry.EUCLIDEAN.distance(standIn[0].x(), standIn[0].y(), standIn[1].x(), standIn[1].y());
        return !Tolerance.gains(topology.length(Geometry.EUCLIDEAN), bound);
    }

    /** Gives two siblings their stand-ins. Each is a leaf, or has two children that have theirs. */
    private void foldChildren(int first, int second) {
        if (topology.isInner(first) && topology.isInner(second)) {
            // Of two pairs in a full tree, at least one has the other wholly on one side.
            if (hasOnOneSide(first, second)) {
                fold(first, standIn[topology.left[second]]);
            } else {
                fold(second, standIn[topology.left[first]]);
            }
        }
        if (standIn[first] == null) {
            fold(first, standIn[second]);
        } else if (standIn[second] == null) {
            fold(second, standIn[first]);
        }
    }

    private boolean hasOnOneSide(int node, int other) {
        Point a = standIn[topology.left[node]];
        Point b = standIn[topology.right[node]];
        return EuclideanGeometry.side(a, b, standIn[topology.left[other]]) > 0
                == EuclideanGeometry.side(a, b, standIn[topology.right[other]]) > 0;
    }

    private void fold(int node, Point awayFrom) {
        standIn[node] = EuclideanGeometry.apex(standIn[topology.left[node]], standIn[topology.right[node]], awayFrom);
    }

    private void unfold() {
        for (int node = 1; node < topology.size(); node++) {
            if (topology.isInner(node)) {
                int above = topology.parent[node];
                Point a = standIn[topology.left[node]];
                Point b = standIn[topology.right[node]];
                Point s =
                        Geometry.EUCLIDEAN.junction(topology.xs[above], topology.ys[above], a.x(), a.y(), b.x(), b.y());
                topology.xs[node] = s.x();
                topology.ys[node] = s.y();
            }
        }
    }
}

package org.steinwire.solver.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** What the metrics share in building exact trees on three and four points. */
final class SmallTrees {
    /** The three ways to split four points into two pairs. */
    static final int[][] PAIRINGS = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};

    private SmallTrees() {}

    /** The junctions that coincide neither with one of the first {@code count} terminals nor with each other. */
    static List<Point> newPoints(double[] xs, double[] ys, int count, Point... junctions) {
        List<Point> points = new ArrayList<>(junctions.length);
        for (Point junction : junctions) {
            boolean known = points.contains(junction);
            for (int i = 0; i < count; i++) {
                known |= xs[i] == junction.x() && ys[i] == junction.y();
            }
            if (!known) {
                points.add(junction);
            }
        }
        return points;
    }

    /** The length of the tree that joins the first pair at {@code s}, the second at {@code t}, and the two. */
    static double length(Geometry geometry, double[] xs, double[] ys, int[] pairing, Point s, Point t) {
        double length = geometry.distance(s.x(), s.y(), t.x(), t.y());
        for (int i = 0; i < pairing.length; i++) {
            Point junction = i < 2 ? s : t;
            length += geometry.distance(xs[pairing[i]], ys[pairing[i]], junction.x(), junction.y());
        }
        return length;
    }
}

package org.steinwire.solver.internal.geometry;

import org.steinwire.solver.internal.mst.SpanningTree;

/** The Manhattan metric. For a fixed topology, its two axes are independent problems. */
final class RectilinearGeometry implements Geometry {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
        return Math.abs(x1 - x2) + Math.abs(y1 - y2);
    }

    @Override
    public SpanningTree newSpanningTree() {
        return SpanningTree.rectilinear();
    }

    @Override
    public void placeJunction(double[] xs, double[] ys, int a, int b, int c, int into) {
        xs[into] = median(xs[a], xs[b], xs[c]);
        ys[into] = median(ys[a], ys[b], ys[c]);
    }

    @Override
    public double length3(double ax, double ay, double bx, double by, double cx, double cy) {
        return span(ax, bx, cx) + span(ay, by, cy);
    }

    @Override
    public SmallTree exactTree4(double[] xs, double[] ys) {
        SmallTree best = null;
        for (int[] pairing : SmallTrees.PAIRINGS) {
            int a = pairing[0];
            int b = pairing[1];
            int c = pairing[2];
            int d = pairing[3];
            // The junctions are the nearest two points of the pairs' bounding boxes.
            Point s = junction(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
            Point t = junction(xs[c], ys[c], xs[d], ys[d], s.x(), s.y());
            double length = SmallTrees.length(this, xs, ys, pairing, s, t);
            if (best == null || Tolerance.isShorter(length, best.length())) {
                best = new SmallTree(length, SmallTrees.newPoints(xs, ys, 4, s, t));
            }
        }
        return best;
    }

    @Override
    public boolean placeSteinerPoints(FullTopology topology) {
        placeOnAxis(topology, topology.xs);
        placeOnAxis(topology, topology.ys);
        return true;
    }

    /**
     * Upwards, finds the interval in which each node makes its own subtree shortest: the overlap of its children's
     * intervals, or else the gap between them. Downwards, puts each node as near its parent as that interval allows.
     */
    private static void placeOnAxis(FullTopology topology, double[] coordinates) {
        double[] low = coordinates.clone();
        double[] high = coordinates.clone();
        for (int node = topology.size() - 1; node > 0; node--) {
            if (topology.isInner(node)) {
                double start = Math.max(low[topology.left[node]], low[topology.right[node]]);
                double end = Math.min(high[topology.left[node]], high[topology.right[node]]);
                low[node] = Math.min(start, end);
                high[node] = Math.max(start, end);
            }
        }
        for (int node = 1; node < topology.size(); node++) {
            coordinates[node] = median(low[node], high[node], coordinates[topology.parent[node]]);
        }
    }

    private static double median(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private static double span(double a, double b, double c) {
        return Math.max(a, Math.max(b, c)) - Math.min(a, Math.min(b, c));
    }
}

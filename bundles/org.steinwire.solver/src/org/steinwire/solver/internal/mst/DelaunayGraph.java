package org.steinwire.solver.internal.mst;

/**
 * The Delaunay triangulation, by Guibas and Stolfi's divide and conquer: at most 3n edges. Its predicates are exact, so
 * collinear and cocircular points are safe. Of several points at one position the first is triangulated, and the others
 * hang from it.
 */
final class DelaunayGraph implements NeighbourGraph {
    private final IndexSort sort = new IndexSort();
    private final PlanarMesh mesh = new PlanarMesh();
    private final Predicates predicates = new Predicates();
    private double[] scaledXs = new double[0];
    private double[] scaledYs = new double[0];

    /** The distinct positions from left to right, and the point that stands for each. */
    private double[] siteXs = new double[0];

    private double[] siteYs = new double[0];
    private int[] sitePoints = new int[0];

    /** The hull of the part last triangulated: counter-clockwise from its first site, and clockwise from its last. */
    private int firstHullEdge;

    private int lastHullEdge;

    @Override
    public void build(double[] xs, double[] ys, int count, Adjacency out) {
        scale(xs, ys, count);
        int sites = collectSites(count, out);
        mesh.reset(sites);
        predicates.use(siteXs, siteYs);
        if (sites > 1) {
            triangulate(0, sites);
        }
        for (int edge = 0; edge < mesh.size(); edge += 2) {
            if (mesh.isLive(edge)) {
                out.connect(sitePoints[mesh.origin(edge)], sitePoints[mesh.target(edge)]);
            }
        }
    }

    /** Scales by a power of two to whole numbers. Only a coordinate below 1e-44 of the largest is rounded. */
    private void scale(double[] xs, double[] ys, int count) {
        if (scaledXs.length < count) {
            int capacity = count + count / 4;
            scaledXs = new double[capacity];
            scaledYs = new double[capacity];
            siteXs = new double[capacity];
            siteYs = new double[capacity];
            sitePoints = new int[capacity];
        }
        double largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, Math.max(Math.abs(xs[i]), Math.abs(ys[i])));
        }
        int shift = Predicates.BITS - 1 - Math.getExponent(largest);
        for (int i = 0; i < count; i++) {
            scaledXs[i] = Math.rint(Math.scalb(xs[i], shift));
            scaledYs[i] = Math.rint(Math.scalb(ys[i], shift));
        }
    }

    private int collectSites(int count, Adjacency out) {
        int[] order = sort.order(scaledXs, scaledYs, count);
        int sites = 0;
        for (int i = 0; i < count; i++) {
            int point = order[i];
            if (sites > 0 && scaledXs[point] == siteXs[sites - 1] && scaledYs[point] == siteYs[sites - 1]) {
                out.connect(sitePoints[sites - 1], point);
            } else {
                siteXs[sites] = scaledXs[point];
                siteYs[sites] = scaledYs[point];
                sitePoints[sites++] = point;
            }
        }
        return sites;
    }

    private void triangulate(int start, int end) {
        if (end - start == 2) {
            firstHullEdge = mesh.add(start, start + 1);
            lastHullEdge = firstHullEdge ^ 1;
        } else if (end - start == 3) {
            triangulateThree(start);
        } else {
            int middle = (start + end) >>> 1;
            triangulate(start, middle);
            int leftOuter = firstHullEdge;
            int leftInner = lastHullEdge;
            triangulate(middle, end);
            int base = lowerTangent(leftInner, firstHullEdge);
            firstHullEdge = mesh.target(base) == start ? base ^ 1 : leftOuter;
            lastHullEdge = mesh.origin(base) == end - 1 ? base : lastHullEdge;
            stitch(base);
        }
    }

    private void triangulateThree(int start) {
        int a = mesh.add(start, start + 1);
        int b = mesh.add(start + 1, start + 2);
        mesh.insertAfter(a ^ 1, b);
        firstHullEdge = a;
        lastHullEdge = b ^ 1;
        if (predicates.turnsLeft(start, start + 1, start + 2)) {
            mesh.connect(b, a);
        } else if (predicates.turnsLeft(start, start + 2, start + 1)) {
            lastHullEdge = mesh.connect(b, a);
            firstHullEdge = lastHullEdge ^ 1;
        }
    }

    /** Joins two hulls along their lower common tangent, and returns that edge, from right to left. */
    private int lowerTangent(int leftInner, int rightInner) {
        int left = leftInner;
        int right = rightInner;
        while (true) {
            if (predicates.turnsLeft(mesh.origin(right), mesh.origin(left), mesh.target(left))) {
                left = mesh.nextOnLeft(left);
            } else if (predicates.turnsLeft(mesh.origin(left), mesh.target(right), mesh.origin(right))) {
                right = mesh.previousOnRight(right);
            } else {
                return mesh.connect(right ^ 1, left);
            }
        }
    }

    /** Fills the gap between two triangulations from the bottom up, removing the edges that are no longer Delaunay. */
    private void stitch(int tangent) {
        int base = tangent;
        while (true) {
            int left = candidate(base, mesh.next(base ^ 1), true);
            int right = candidate(base, mesh.previous(base), false);
            if (left < 0 && right < 0) {
                return;
            }
            boolean takeRight = left < 0
                    || right >= 0
                            && predicates.inCircle(
                                    mesh.target(left), mesh.origin(left), mesh.origin(right), mesh.target(right));
            base = takeRight ? mesh.connect(right, base ^ 1) : mesh.connect(base ^ 1, left ^ 1);
        }
    }

    /** The edge from one end of the base to the next triangle's apex on that side, or -1 if none rises above it. */
    private int candidate(int base, int first, boolean onLeft) {
        int left = mesh.target(base);
        int right = mesh.origin(base);
        if (!predicates.turnsLeft(left, right, mesh.target(first))) {
            return -1;
        }
        int edge = first;
        while (true) {
            int following = onLeft ? mesh.next(edge) : mesh.previous(edge);
            if (!predicates.inCircle(left, right, mesh.target(edge), mesh.target(following))) {
                return edge;
            }
            mesh.remove(edge);
            edge = following;
        }
    }
}

package org.steinwire.solver.internal.geometry;

import org.steinwire.solver.internal.mst.SpanningTree;

/** The straight-line metric, in which edges meet at a Steiner point at 120 degrees. */
final class EuclideanGeometry implements Geometry {
    private static final double SQRT3 = Math.sqrt(3);

    @Override
    public double distance(double x1, double y1, double x2, double y2) {
        double dx = x1 - x2;
        double dy = y1 - y2;
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public SpanningTree newSpanningTree() {
        return SpanningTree.euclidean();
    }

    /** The Fermat point, from its barycentric coordinates. */
    @Override
    public void placeJunction(double[] xs, double[] ys, int a, int b, int c, int into) {
        double abX = xs[b] - xs[a];
        double abY = ys[b] - ys[a];
        double acX = xs[c] - xs[a];
        double acY = ys[c] - ys[a];
        double bcX = xs[c] - xs[b];
        double bcY = ys[c] - ys[b];
        double area = Math.abs(abX * acY - abY * acX);
        double atA = sharpness(area, abX, abY, acX, acY);
        double atB = sharpness(area, -abX, -abY, bcX, bcY);
        double atC = sharpness(area, acX, acY, bcX, bcY);
        double blunt = (atA + atB + atC) * Tolerance.ROUNDING;
        if (atA <= blunt || atB <= blunt || atC <= blunt) {
            int corner = atA <= blunt ? a : atB <= blunt ? b : c;
            xs[into] = xs[corner];
            ys[into] = ys[corner];
        } else {
            double weightB = 1 / (1 + atB / atA + atB / atC);
            double weightC = 1 / (1 + atC / atA + atC / atB);
            xs[into] = xs[a] + weightB * abX + weightC * acX;
            ys[into] = ys[a] + weightB * abY + weightC * acY;
        }
    }

    /** The two shorter sides if a corner reaches 120 degrees, else the line from a corner to the opposite apex. */
    @Override
    public double length3(double ax, double ay, double bx, double by, double cx, double cy) {
        double ab = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
        double ac = (cx - ax) * (cx - ax) + (cy - ay) * (cy - ay);
        double bc = (cx - bx) * (cx - bx) + (cy - by) * (cy - by);
        double area = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
        if (sharpness(area, bx - ax, by - ay, cx - ax, cy - ay) <= 0) {
            return Math.sqrt(ab) + Math.sqrt(ac);
        }
        if (sharpness(area, ax - bx, ay - by, cx - bx, cy - by) <= 0) {
            return Math.sqrt(ab) + Math.sqrt(bc);
        }
        if (sharpness(area, ax - cx, ay - cy, bx - cx, by - cy) <= 0) {
            return Math.sqrt(ac) + Math.sqrt(bc);
        }
        return Math.sqrt((ab + ac + bc) / 2 + SQRT3 * area);
    }

    /** Tries each point as a leaf on the tree of the other three, then the three full topologies. */
    @Override
    public SmallTree exactTree4(double[] xs, double[] ys) {
        SmallTree best = null;
        for (int leaf = 0; leaf < 4; leaf++) {
            int a = (leaf + 1) % 4;
            int b = (leaf + 2) % 4;
            int c = (leaf + 3) % 4;
            Point s = junction(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
            double length = 0;
            double link = Double.POSITIVE_INFINITY;
            for (int i = 0; i < 4; i++) {
                if (i != leaf) {
                    length += distance(s.x(), s.y(), xs[i], ys[i]);
                    link = Math.min(link, distance(xs[leaf], ys[leaf], xs[i], ys[i]));
                }
            }
            if (best == null || Tolerance.isShorter(length + link, best.length())) {
                best = new SmallTree(length + link, SmallTrees.newPoints(xs, ys, 4, s));
            }
        }
        for (int[] pairing : SmallTrees.PAIRINGS) {
            best = fullTreeIfShorter(xs, ys, pairing, best);
        }
        return best;
    }

    @Override
    public boolean placeSteinerPoints(FullTopology topology) {
        return new HwangConstruction(topology).place();
    }

    /** The apex of the equilateral triangle on {@code a} and {@code b}, on the side away from {@code other}. */
    static Point apex(Point a, Point b, Point other) {
        double height = side(a, b, other) > 0 ? -SQRT3 / 2 : SQRT3 / 2;
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        return new Point(a.x() + dx / 2 - height * dy, a.y() + dy / 2 + height * dx);
    }

    /** Positive if {@code p} is left of the line from {@code a} to {@code b}, negative if right of it. */
    static double side(Point a, Point b, Point p) {
        return (b.x() - a.x()) * (p.y() - a.y()) - (b.y() - a.y()) * (p.x() - a.x());
    }

    /** A full tree's four terminals are in convex position, so each pair's apex faces away from the other pair. */
    private SmallTree fullTreeIfShorter(double[] xs, double[] ys, int[] pairing, SmallTree best) {
        Point a = new Point(xs[pairing[0]], ys[pairing[0]]);
        Point b = new Point(xs[pairing[1]], ys[pairing[1]]);
        Point c = new Point(xs[pairing[2]], ys[pairing[2]]);
        Point d = new Point(xs[pairing[3]], ys[pairing[3]]);
        Point ab = apex(a, b, c);
        Point cd = apex(c, d, a);
        if (distance(ab.x(), ab.y(), cd.x(), cd.y()) >= best.length()) {
            return best;
        }
        Point s = junction(a.x(), a.y(), b.x(), b.y(), cd.x(), cd.y());
        Point t = junction(c.x(), c.y(), d.x(), d.y(), ab.x(), ab.y());
        double length = SmallTrees.length(this, xs, ys, pairing, s, t);
        if (!Tolerance.isShorter(length, best.length())) {
            return best;
        }
        return new SmallTree(length, SmallTrees.newPoints(xs, ys, 4, s, t));
    }

    /** Positive while the corner between two sides is below 120 degrees; {@code area} is twice the triangle's. */
    private static double sharpness(double area, double ux, double uy, double vx, double vy) {
        return area + SQRT3 * (ux * vx + uy * vy);
    }
}

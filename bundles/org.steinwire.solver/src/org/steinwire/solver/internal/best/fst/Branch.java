package org.steinwire.solver.internal.best.fst;

/**
 * What hangs from one edge of a Euclidean full tree: a terminal, or two branches that meet at a Steiner point.
 *
 * <p>By Melzak's construction, a branch acts like one point, its apex. The edge that leaves the branch lies on a ray
 * from the apex, and the branch is as long as that ray up to the Steiner point. The Steiner point is where the ray
 * leaves the circle through the apex and its two children's apexes. So the ray's direction settles the whole branch.
 */
final class Branch {
    static final double SQRT3 = Math.sqrt(3);
    static final double SIN60 = SQRT3 / 2;

    /** Null for a terminal. Seen along the ray, {@code left} is on the left. */
    final Branch left;

    final Branch right;
    final int[] terminals;
    final double apexX;
    final double apexY;

    /** The circle's diameter from the apex; zero for a terminal. The ray is {@code diameter . direction} long. */
    double diameterX;

    double diameterY;

    /** The ray's possible directions, as unit vectors, run counter-clockwise from the first to the last. */
    double firstX;

    double firstY;
    double lastX;
    double lastY;

    /** A disc that holds the Steiner point's possible positions, or the terminal. */
    double centreX;

    double centreY;
    double radius;

    /** The terminal nearest to that disc, and the distance from it within which the disc lies. */
    int anchor;

    double spread;

    /** Joining the terminals in some other way costs no more than this. */
    double rejoiningCost;

    Branch(int terminal, double x, double y) {
        this(null, null, new int[] {terminal}, x, y);
        centreX = x;
        centreY = y;
        anchor = terminal;
    }

    Branch(Branch left, Branch right, int[] terminals, double apexX, double apexY) {
        this.left = left;
        this.right = right;
        this.terminals = terminals;
        this.apexX = apexX;
        this.apexY = apexY;
    }

    boolean isTerminal() {
        return left == null;
    }

    boolean contains(int terminal) {
        for (int member : terminals) {
            if (member == terminal) {
                return true;
            }
        }
        return false;
    }

    /** The length of the ray, and so of the branch, for a unit direction. */
    double length(double directionX, double directionY) {
        return diameterX * directionX + diameterY * directionY;
    }
}

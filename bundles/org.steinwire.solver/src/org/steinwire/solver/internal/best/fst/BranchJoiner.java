package org.steinwire.solver.internal.best.fst;

import static org.steinwire.solver.internal.best.fst.Branch.SIN60;
import static org.steinwire.solver.internal.best.fst.Branch.SQRT3;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Budget;

/**
 * Joins two branches at a Steiner point, if some direction of the new ray passes the tests for a shortest tree.
 *
 * <p>A direction is written {@code n + t n'}, where n is a unit vector and n' is n turned left by a right angle. Each
 * edge has its own n, turned by 60 degrees from its parent's, and all share the slope t. A length is written {@code v0
 * + v1 t}, and like the direction it is too large by the factor {@code sqrt(1 + t^2)}.
 */
final class BranchJoiner {
    /** An end that moves less than this is not tested again. */
    private static final double SETTLED = 1e-3;

    private static final int MAX_ROUNDS = 4;

    /** What the costly tests count for, per terminal, beside 1 for a look at a pair. */
    private static final int TEST_WORK = 30;

    private final Tile tile;
    private final double[] xs;
    private final double[] ys;
    private final Budget budget;
    private final SlopeRange range = new SlopeRange();

    /** The edges of the branch at hand. */
    private final Edge[] edges;

    private int edgeCount;
    private double normalX;
    private double normalY;

    /** The edge above a branch, as the stretch of that branch's ray from {@code start} to {@code end}. */
    private static final class Edge {
        Branch below;
        double normalX;
        double normalY;
        double start0;
        double start1;
        double end0;
        double end1;
    }

    BranchJoiner(Tile tile, Budget budget) {
        this.tile = tile;
        this.budget = budget;
        xs = tile.xs;
        ys = tile.ys;
        edges = new Edge[2 * tile.size];
    }

    /** The branch with these two children, or null if no shortest tree has it. */
    Branch join(Branch left, Branch right) {
        if (!left.isTerminal() && !right.isTerminal() && !canMeet(left, right)) {
            return null;
        }
        double baseX = right.apexX - left.apexX;
        double baseY = right.apexY - left.apexY;
        double square = baseX * baseX + baseY * baseY;
        range.reset();
        if (!admits(left, -baseY, baseX, -1, square) || !admits(right, -baseY, baseX, 1, square)) {
            return null;
        }
        budget.spend((long) TEST_WORK * (left.terminals.length + right.terminals.length));
        double base = Math.sqrt(square);
        normalX = -baseY / base;
        normalY = baseX / base;
        double apexX = left.apexX + baseX / 2 + SIN60 * baseY;
        double apexY = left.apexY + baseY / 2 - SIN60 * baseX;
        double diameter = 2 * base / SQRT3;
        edgeCount = 0;
        Edge top = nextEdge();
        top.normalX = normalX;
        top.normalY = normalY;
        top.start0 = diameter;
        top.start1 = 0;
        double bottleneck = addEdges(left, right, apexX, apexY, top, -1);
        if (range.isEmpty() || !(bottleneck > 0)) {
            return null;
        }
        addEdges(right, left, apexX, apexY, top, 1);
        if (range.isEmpty()) {
            return null;
        }
        int[] terminals = Arrays.copyOf(left.terminals, left.terminals.length + right.terminals.length);
        System.arraycopy(right.terminals, 0, terminals, left.terminals.length, right.terminals.length);
        Branch branch = new Branch(left, right, terminals, apexX, apexY);
        branch.diameterX = diameter * normalX;
        branch.diameterY = diameter * normalY;
        branch.rejoiningCost = Math.min(
                tile.rejoiningCost(terminals, terminals.length), left.rejoiningCost + right.rejoiningCost + bottleneck);
        return narrow(branch, diameter) ? describe(branch) : null;
    }

    /** Whether the right ray can be 120 degrees to the left of the left one. Most pairs fail here. */
    private static boolean canMeet(Branch left, Branch right) {
        return turnedSide(left.firstX, left.firstY, right.lastX, right.lastY) >= 0
                & turnedSide(left.lastX, left.lastY, right.firstX, right.firstY) <= 0;
    }

    /** Positive if the second direction is to the left of the first, once that is turned left by 120 degrees. */
    private static double turnedSide(double x, double y, double otherX, double otherY) {
        return (y * otherX - x * otherY) / 2 - SIN60 * (x * otherX + y * otherY);
    }

    /**
     * The quick tests, on a normal as long as the base: the child's ray keeps to its own directions, and reaches
     * beyond the child's own Steiner point. {@code side} is -1 for the left child and 1 for the right.
     */
    private boolean admits(Branch child, double parentX, double parentY, int side, double square) {
        if (child.isTerminal()) {
            return true;
        }
        double x = parentX / 2 - side * SIN60 * parentY;
        double y = parentY / 2 + side * SIN60 * parentX;
        range.require(child.firstX * y - child.firstY * x, child.firstX * x + child.firstY * y);
        range.require(x * child.lastY - y * child.lastX, -child.lastX * x - child.lastY * y);
        range.require(square / SQRT3 - child.length(x, y), side * square - child.length(-y, x));
        return !range.isEmpty();
    }

    /**
     * Lists the edge above a branch and all below, and keeps each shorter than the bottlenecks between its terminals
     * and those of the other side. An edge with all below it must also beat rejoining those terminals over such a
     * bottleneck. Returns the least bottleneck, which is 0 if the sides share a terminal.
     */
    private double addEdges(Branch branch, Branch otherSide, double parentX, double parentY, Edge parent, int side) {
        Edge edge = nextEdge();
        double x = parent.normalX / 2 - side * SIN60 * parent.normalY;
        double y = parent.normalY / 2 + side * SIN60 * parent.normalX;
        double dx = parentX - branch.apexX;
        double dy = parentY - branch.apexY;
        edge.below = branch;
        edge.normalX = x;
        edge.normalY = y;
        edge.start0 = branch.length(x, y);
        edge.start1 = branch.length(-y, x);
        edge.end0 = dx * x + dy * y + parent.start0 / 2;
        edge.end1 = dy * x - dx * y + parent.start1 / 2;
        double bottleneck = Double.POSITIVE_INFINITY;
        if (branch.isTerminal()) {
            for (int other : otherSide.terminals) {
                bottleneck = Math.min(bottleneck, tile.bottleneck(branch.anchor, other));
            }
        } else {
            bottleneck = Math.min(
                    addEdges(branch.left, otherSide, branch.apexX, branch.apexY, edge, -1),
                    addEdges(branch.right, otherSide, branch.apexX, branch.apexY, edge, 1));
        }
        limit(edge.end0 - edge.start0, edge.end1 - edge.start1, bottleneck);
        if (!branch.isTerminal()) {
            limit(edge.end0, edge.end1, bottleneck + branch.rejoiningCost);
        }
        return bottleneck;
    }

    private void limit(double length0, double length1, double most) {
        range.forbid(length0 * length0 - most * most, 2 * length0 * length1, length1 * length1 - most * most);
    }

    private Edge nextEdge() {
        if (edges[edgeCount] == null) {
            edges[edgeCount] = new Edge();
        }
        return edges[edgeCount++];
    }

    /** Runs the costly tests at each end of the range until it stays put. False if nothing is left. */
    private boolean narrow(Branch branch, double diameter) {
        for (int end = 0; end < 2; end++) {
            boolean upper = end == 1;
            double moved = 1;
            for (int round = 0; round < MAX_ROUNDS && moved > SETTLED; round++) {
                double before = range.end(upper);
                leaveCostlySlopes(branch, diameter, upper);
                for (int i = 1; i < edgeCount && !range.isEmpty(); i++) {
                    leaveLune(edges[i], upper);
                }
                if (range.isEmpty()) {
                    return false;
                }
                moved = Math.abs(range.end(upper) - before);
            }
        }
        aimAtTerminals(branch, diameter);
        return !range.isEmpty();
    }

    /**
     * A branch must be shorter than joining its terminals otherwise and linking the nearest to the Steiner point. The
     * quadratic lies below the difference of the two, and touches it at the range's end.
     */
    private void leaveCostlySlopes(Branch branch, double diameter, boolean upper) {
        double t = range.end(upper);
        double scale = 1 / (1 + t * t);
        double x = branch.apexX + diameter * scale * (normalX - t * normalY);
        double y = branch.apexY + diameter * scale * (normalY + t * normalX);
        int nearest = nearestTerminal(branch, x, y);
        double link = tile.geometry.distance(x, y, xs[nearest], ys[nearest]);
        if (link > 0) {
            double dx = xs[nearest] - branch.apexX;
            double dy = ys[nearest] - branch.apexY;
            double ahead = dx * normalX + dy * normalY;
            double aside = dy * normalX - dx * normalY;
            double length = diameter * Math.sqrt(scale);
            double fixed = branch.rejoiningCost + link / 2 + (dx * dx + dy * dy) / (2 * link);
            double c = length - fixed - diameter * (diameter - 2 * ahead) / (2 * link);
            range.advance(upper, range.escape(upper, c, length * t + diameter * aside / link, -fixed));
        }
    }

    /** Moves the end on while a terminal is in the edge's lune: nearer to both its ends than the edge is long. */
    private void leaveLune(Edge edge, boolean upper) {
        double t = range.end(upper);
        double scale = 1 / (1 + t * t);
        double length0 = edge.end0 - edge.start0;
        double length1 = edge.end1 - edge.start1;
        double middle = (edge.start0 + edge.end0 + t * (edge.start1 + edge.end1)) * scale / 2;
        double x = edge.below.apexX + middle * (edge.normalX - t * edge.normalY);
        double y = edge.below.apexY + middle * (edge.normalY + t * edge.normalX);
        double reach = SIN60 * (length0 + t * length1) * Math.sqrt(scale);
        for (int i = tile.firstFrom(x - reach); i < tile.size && xs[i] < x + reach && !range.isEmpty(); i++) {
            budget.spend(1);
            if (Math.abs(ys[i] - y) < reach && !(edge.below.isTerminal() && edge.below.anchor == i)) {
                double dx = xs[i] - edge.below.apexX;
                double dy = ys[i] - edge.below.apexY;
                double ahead = dx * edge.normalX + dy * edge.normalY;
                double aside = dy * edge.normalX - dx * edge.normalY;
                double fromStart = escapeDisc(upper, length0, length1, ahead, aside, edge.start0, edge.start1);
                if (fromStart > 0) {
                    double fromEnd = escapeDisc(upper, length0, length1, ahead, aside, edge.end0, edge.end1);
                    range.advance(upper, Math.min(fromStart, fromEnd));
                }
            }
        }
    }

    /** How far the end must move until a terminal is out of a disc whose centre is on the ray. */
    private double escapeDisc(
            boolean upper, double radius0, double radius1, double ahead, double aside, double centre0, double centre1) {
        double along0 = ahead - centre0;
        double along1 = aside - centre1;
        return range.escape(
                upper,
                radius0 * radius0 - along0 * along0 - aside * aside,
                2 * (radius0 * radius1 - along0 * along1 + aside * ahead),
                radius1 * radius1 - along1 * along1 - ahead * ahead);
    }

    /** The rest of the tree has a terminal ahead on each side of the ray, or one on it. */
    private void aimAtTerminals(Branch branch, double diameter) {
        double low = range.end(false);
        double high = range.end(true);
        double nearest = diameter / (1 + Math.max(low * low, high * high));
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < tile.size && (least > low || most < high); i++) {
            double dx = xs[i] - branch.apexX;
            double dy = ys[i] - branch.apexY;
            double ahead = dx * normalX + dy * normalY;
            if (ahead > nearest && !branch.contains(i)) {
                double slope = (dy * normalX - dx * normalY) / ahead;
                least = Math.min(least, slope);
                most = Math.max(most, slope);
            }
        }
        // A lone terminal ahead leaves one slope, which must survive as a range.
        range.advance(false, Math.max(0, least - low - SETTLED));
        range.advance(true, Math.max(0, high - most - SETTLED));
    }

    /** Stores the range in the branch, as directions and as a disc around the Steiner point's arc. */
    private Branch describe(Branch branch) {
        double low = range.end(false);
        double high = range.end(true);
        branch.firstX = (normalX - low * normalY) / Math.sqrt(1 + low * low);
        branch.firstY = (normalY + low * normalX) / Math.sqrt(1 + low * low);
        branch.lastX = (normalX - high * normalY) / Math.sqrt(1 + high * high);
        branch.lastY = (normalY + high * normalX) / Math.sqrt(1 + high * high);
        double first = branch.length(branch.firstX, branch.firstY);
        double last = branch.length(branch.lastX, branch.lastY);
        double x = branch.apexX + first * branch.firstX;
        double y = branch.apexY + first * branch.firstY;
        branch.centreX = (x + branch.apexX + last * branch.lastX) / 2;
        branch.centreY = (y + branch.apexY + last * branch.lastY) / 2;
        branch.radius = tile.geometry.distance(x, y, branch.centreX, branch.centreY);
        branch.anchor = nearestTerminal(branch, branch.centreX, branch.centreY);
        branch.spread = branch.radius
                + tile.geometry.distance(branch.centreX, branch.centreY, xs[branch.anchor], ys[branch.anchor]);
        return branch;
    }

    private int nearestTerminal(Branch branch, double x, double y) {
        int nearest = branch.terminals[0];
        double least = Double.POSITIVE_INFINITY;
        for (int terminal : branch.terminals) {
            double square = (xs[terminal] - x) * (xs[terminal] - x) + (ys[terminal] - y) * (ys[terminal] - y);
            if (square < least) {
                least = square;
                nearest = terminal;
            }
        }
        return nearest;
    }
}

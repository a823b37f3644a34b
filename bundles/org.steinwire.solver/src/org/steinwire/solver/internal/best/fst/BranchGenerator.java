package org.steinwire.solver.internal.best.fst;

import static org.steinwire.solver.internal.best.fst.Branch.SIN60;
import static org.steinwire.solver.internal.best.fst.Branch.SQRT3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;

/**
 * Euclidean full trees, by Winter's method: join branches into ever larger ones, keep those that can be part of a
 * shortest tree, and end each at a terminal that its ray can hit. Small trees come first, so a search that runs out of
 * work misses only large ones.
 */
final class BranchGenerator {
    /** Up to this many terminals, the search runs to its end. */
    private static final int ALWAYS_COMPLETE = 10;

    /** Pairs of branches that may be looked at, per terminal. */
    private static final long TERMINAL_WORK = 300_000;

    /** Larger trees take most of the time and gain about 0.001 %, so they are tried only with a proof in reach. */
    private static final int MOST_TERMINALS_IN_PART = 5;

    /** A ray may pass this far outside its range, so that rounding loses no tree. */
    private static final double AIM_SLACK = 1e-9;

    private final Tile tile;
    private final FullTreePool pool;
    private final Budget budget;
    private final BranchJoiner joiner;
    private final Draft draft;

    /** The branches of one terminal, of two, and so on. */
    private final List<Level> levels = new ArrayList<>();

    /** The branches of one size, by their anchors. */
    private static final class Level {
        final List<List<Branch>> byAnchor = new ArrayList<>();
        final List<Branch> all = new ArrayList<>();

        /** The widest spread among each anchor's branches. */
        final double[] spreads;

        Level(int terminals) {
            spreads = new double[terminals];
            for (int i = 0; i < terminals; i++) {
                byAnchor.add(new ArrayList<>());
            }
        }

        void add(Branch branch) {
            all.add(branch);
            byAnchor.get(branch.anchor).add(branch);
            spreads[branch.anchor] = Math.max(spreads[branch.anchor], branch.spread);
        }
    }

    private BranchGenerator(Tile tile, FullTreePool pool, Budget budget) {
        this.tile = tile;
        this.pool = pool;
        this.budget = budget;
        joiner = new BranchJoiner(tile, budget);
        draft = new Draft(tile);
    }

    /** Adds the tile's full trees to the pool, and tells whether those are all. */
    static boolean generate(Tile tile, FullTreePool pool, Cancellation cancellation) {
        long work = tile.size <= ALWAYS_COMPLETE ? Budget.UNLIMITED : TERMINAL_WORK * tile.size;
        Budget budget = new Budget(work, cancellation);
        new BranchGenerator(tile, pool, budget).run();
        return tile.isWholeNet && !budget.isSpent();
    }

    private void run() {
        Level terminals = new Level(tile.size);
        for (int i = 0; i < tile.size; i++) {
            terminals.add(new Branch(i, tile.xs[i], tile.ys[i]));
        }
        levels.add(terminals);
        int largest = 1;
        int mostTerminals = tile.isWholeNet ? tile.size : MOST_TERMINALS_IN_PART;
        for (int size = 2; size < mostTerminals && size <= 2 * largest && !budget.isSpent(); size++) {
            Level level = new Level(tile.size);
            for (int smaller = 1; smaller <= size / 2; smaller++) {
                for (Branch branch : levels.get(size - smaller - 1).all) {
                    pairUp(branch, levels.get(smaller - 1), 2 * smaller == size, level);
                }
            }
            levels.add(level);
            level.all.forEach(this::finish);
            largest = level.all.isEmpty() ? largest : size;
        }
    }

    /** Two edges, each shorter than the bottleneck, meet at 120 degrees. That bounds how far a partner can be. */
    private void pairUp(Branch branch, Level partners, boolean isOwnLevel, Level joined) {
        for (int anchor = 0; anchor < tile.size && !budget.isSpent(); anchor++) {
            double dx = tile.xs[anchor] - branch.centreX;
            double dy = tile.ys[anchor] - branch.centreY;
            double reach = branch.radius + SQRT3 * tile.bottleneck(branch.anchor, anchor);
            if (!isWithin(dx, dy, reach + partners.spreads[anchor]) || branch.contains(anchor)) {
                continue;
            }
            reach = branch.radius + SQRT3 * bottleneck(branch, anchor);
            List<Branch> nearby = partners.byAnchor.get(anchor);
            budget.spend(1 + nearby.size());
            for (Branch partner : nearby) {
                if (isWithin(
                        partner.centreX - branch.centreX, partner.centreY - branch.centreY, reach + partner.radius)) {
                    keep(joiner.join(branch, partner), joined);
                    if (!isOwnLevel) {
                        keep(joiner.join(partner, branch), joined);
                    }
                }
            }
        }
    }

    private static void keep(Branch branch, Level level) {
        if (branch != null) {
            level.add(branch);
        }
    }

    private static boolean isWithin(double dx, double dy, double distance) {
        return dx * dx + dy * dy <= distance * distance;
    }

    private double bottleneck(Branch branch, int terminal) {
        double least = Double.POSITIVE_INFINITY;
        for (int member : branch.terminals) {
            least = Math.min(least, tile.bottleneck(member, terminal));
        }
        return least;
    }

    /** Any terminal of a full tree can be its root, so only its last one is tried. */
    private void finish(Branch branch) {
        double right = branch.centreX + branch.radius + tile.longestBottleneck();
        int first = Arrays.stream(branch.terminals).max().orElseThrow() + 1;
        for (int root = first; root < tile.size && tile.xs[root] <= right; root++) {
            double dx = tile.xs[root] - branch.apexX;
            double dy = tile.ys[root] - branch.apexY;
            double length = Math.sqrt(dx * dx + dy * dy);
            double x = dx / length;
            double y = dy / length;
            double edge = length - branch.length(x, y);
            if (branch.firstX * y - branch.firstY * x >= -AIM_SLACK
                    && x * branch.lastY - y * branch.lastX >= -AIM_SLACK
                    && edge > 0
                    && edge < Math.min(length, bottleneck(branch, root))) {
                draft.start(root);
                layOut(branch, 0, x, y);
                if (draft.passes()) {
                    pool.add(draft.toFullTree());
                }
            }
        }
    }

    private void layOut(Branch branch, int above, double x, double y) {
        if (branch.isTerminal()) {
            draft.addTerminal(above, branch.anchor);
            return;
        }
        double length = branch.length(x, y);
        int node = draft.addSteinerPoint(above, branch.apexX + length * x, branch.apexY + length * y);
        layOut(branch.left, node, x / 2 + SIN60 * y, y / 2 - SIN60 * x);
        layOut(branch.right, node, x / 2 - SIN60 * y, y / 2 + SIN60 * x);
    }
}

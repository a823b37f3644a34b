package org.steinwire.solver.internal.best.fst;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.IndexSort;

/**
 * Rectilinear full trees. By Hwang's theorem, some shortest tree is made only of combs: a straight spine leaves a root
 * terminal, and teeth reach from it to terminals on alternate sides. The last tooth, the tip, may have no length, or
 * may carry a spur to one more terminal, further along.
 *
 * <p>Sliding the spine sideways to the tip's level turns a comb into an equally long one that runs the other way. So
 * it is enough to grow spines towards rising x and rising y, and a comb must pass the tests in both of its forms.
 */
final class CombGenerator {
    private static final int NONE = -1;

    /** Up to this many terminals, the search runs to its end. */
    private static final int ALWAYS_COMPLETE = 17;

    /** Terminals that the combs from one root may look at. */
    private static final long ROOT_WORK = 40_000;

    /** What a finished comb counts for. It keeps the number of combs linear. */
    private static final long COMB_WORK = 200;

    private final Tile tile;
    private final FullTreePool pool;
    private final Draft draft;
    private final boolean vertical;

    /** The terminals in the spine's direction, with their coordinates along and across it. All else uses this order. */
    private final int[] order;

    private final double[] along;
    private final double[] across;

    /** The root, then the teeth so far. */
    private final int[] comb;

    /** For each size of the comb and each of its terminals, the longest edge from there to the spine's end. */
    private final double[][] longest;

    private double level;
    private Budget budget;

    private CombGenerator(Tile tile, FullTreePool pool, boolean vertical) {
        this.tile = tile;
        this.pool = pool;
        this.vertical = vertical;
        draft = new Draft(tile);
        double[] alongOf = vertical ? tile.ys : tile.xs;
        double[] acrossOf = vertical ? tile.xs : tile.ys;
        order = new IndexSort().order(alongOf, acrossOf, tile.size);
        along = new double[tile.size];
        across = new double[tile.size];
        Arrays.setAll(along, i -> alongOf[order[i]]);
        Arrays.setAll(across, i -> acrossOf[order[i]]);
        comb = new int[tile.size];
        longest = new double[tile.size + 1][];
        longest[1] = new double[1];
    }

    /** Adds the tile's combs to the pool, and tells whether those are all. */
    static boolean generate(Tile tile, FullTreePool pool, Cancellation cancellation) {
        boolean complete = true;
        for (boolean vertical : new boolean[] {false, true}) {
            CombGenerator generator = new CombGenerator(tile, pool, vertical);
            for (int root = 0; root < tile.size; root++) {
                long work = tile.size <= ALWAYS_COMPLETE ? Budget.UNLIMITED : ROOT_WORK;
                complete &= generator.growFrom(root, new Budget(work, cancellation));
            }
        }
        return complete;
    }

    private boolean growFrom(int root, Budget rootBudget) {
        budget = rootBudget;
        level = across[root];
        comb[0] = root;
        grow(1);
        return !budget.isSpent();
    }

    /**
     * Tries each next tooth for a comb of this many terminals. The terminals that the spine passes on its way limit
     * it: none may lie in its diamond, or inside the rectangle that it spans with the tooth at either end.
     */
    private void grow(int size) {
        int last = comb[size - 1];
        double start = along[last];
        double lastOffset = across[last] - level;
        double reach = tile.longestBottleneck();
        double above = Double.POSITIVE_INFINITY;
        double below = Double.NEGATIVE_INFINITY;
        int next = columnEnd(last);
        while (next < tile.size && along[next] - start <= reach && !budget.isSpent()) {
            int end = columnEnd(next);
            budget.spend(end - next);
            // Of the terminals at one place along the spine, only the nearest on each side can be a tooth.
            int top = firstFromLevel(next, end);
            double nearestAbove = top < end ? across[top] - level : Double.POSITIVE_INFINITY;
            double nearestBelow = top > next ? across[top - 1] - level : Double.NEGATIVE_INFINITY;
            if (nearestAbove == 0) {
                finishStraight(size, top);
                return;
            }
            if (top < end && lastOffset <= 0 && nearestAbove <= above) {
                tryTooth(size, top);
            }
            if (top > next && lastOffset >= 0 && nearestBelow >= below) {
                tryTooth(size, top - 1);
            }
            if (size == 1 && Double.isFinite(nearestAbove - nearestBelow)) {
                tryCross(top, top - 1);
            }
            above = Math.min(above, nearestAbove);
            below = Math.max(below, nearestBelow);
            if (above < lastOffset || below > lastOffset) {
                return;
            }
            reach = Math.min(reach, diamondReach(along[next] - start, Math.min(nearestAbove, -nearestBelow)));
            next = end;
        }
    }

    /** How long a stretch of spine may be before its diamond holds a terminal at this offset from its start. */
    private static double diamondReach(double run, double height) {
        return height < run ? (run + height) * (1 + Tolerance.ROUNDING) : Double.POSITIVE_INFINITY;
    }

    /** The first terminal of a column that is not below the spine, or the column's end. */
    private int firstFromLevel(int start, int end) {
        int terminal = start;
        while (terminal < end && across[terminal] < level) {
            terminal++;
        }
        return terminal;
    }

    /** The first terminal that is further along than this one. */
    private int columnEnd(int terminal) {
        int end = terminal + 1;
        while (end < tile.size && along[end] == along[terminal]) {
            end++;
        }
        return end;
    }

    private void tryTooth(int size, int tooth) {
        double run = along[tooth] - along[comb[size - 1]];
        double height = Math.abs(across[tooth] - level);
        double bottleneck = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double limit = tile.bottleneck(order[comb[i]], order[tooth]);
            if (!Tolerance.isShorter(Math.max(longest[size][i], run), limit)) {
                return;
            }
            bottleneck = Math.min(bottleneck, limit);
        }
        budget.spend(size);
        comb[size] = tooth;
        if (height < 2 * bottleneck) {
            trySpurs(size + 1, bottleneck);
        }
        if (!Tolerance.isShorter(height, bottleneck) || !isToothClear(tooth)) {
            return;
        }
        if (size > 1 && run + height < bottleneck) {
            finish(size + 1, NONE);
        }
        if (longest[size + 1] == null) {
            longest[size + 1] = new double[size + 1];
        }
        for (int i = 0; i < size; i++) {
            longest[size + 1][i] = Math.max(longest[size][i], run);
        }
        longest[size + 1][size] = height;
        grow(size + 1);
    }

    private boolean isToothClear(int tooth) {
        return vertical
                ? tile.isLuneEmpty(level, along[tooth], across[tooth], along[tooth])
                : tile.isLuneEmpty(along[tooth], level, along[tooth], across[tooth]);
    }

    /** The spur's rectangles are empty, so it leads to the first terminals beyond the tip and within its height. */
    private void trySpurs(int size, double bottleneck) {
        int tip = comb[size - 1];
        double low = Math.min(level, across[tip]);
        double high = Math.max(level, across[tip]);
        double reach = tile.longestBottleneck();
        for (int i = columnEnd(tip); i < tile.size && along[i] - along[tip] <= reach; i++) {
            budget.spend(1);
            if (across[i] > low && across[i] < high) {
                reach = along[i] - along[tip];
                if (Math.abs(across[tip] - across[i]) < bottleneck) {
                    finish(size, i);
                }
            }
        }
    }

    /** Four terminals around one point: the only comb with two teeth at one place. */
    private void tryCross(int top, int bottom) {
        for (int i = columnEnd(top); i < tile.size && along[i] - along[top] <= tile.longestBottleneck(); i++) {
            budget.spend(1);
            if (across[i] == level) {
                comb[1] = top;
                comb[2] = bottom;
                finishStraight(3, i);
                return;
            }
        }
    }

    private void finishStraight(int size, int tip) {
        if (size > 1) {
            comb[size] = tip;
            finish(size + 1, NONE);
        }
    }

    /** Tests the comb whose last terminal is its tip, with a spur or {@link #NONE}. */
    private void finish(int size, int spur) {
        double otherLevel = across[spur == NONE ? comb[size - 1] : spur];
        double shift = otherLevel - level;
        for (int i = 1; i < size - 1; i++) {
            double offset = across[comb[i]] - level;
            if (offset * Math.signum(shift) > 0 && Math.abs(offset) <= Math.abs(shift)) {
                return; // The sliding spine would meet this terminal, and split there.
            }
        }
        budget.spend(size);
        layOut(size, spur, otherLevel);
        if (!draft.passes()) {
            return;
        }
        layOut(size, spur, level);
        if (draft.passes()) {
            budget.spend(COMB_WORK);
            pool.add(draft.toFullTree());
        }
    }

    private void layOut(int size, int spur, double spine) {
        draft.start(order[comb[0]]);
        int end = 0;
        for (int i = 1; i < size - 1; i++) {
            // A first tooth on the side that the spine slides away from still meets the root at the root's level.
            boolean staysBehind = i == 1 && across[comb[i]] > level != spine > level;
            end = addJunction(end, comb[i], staysBehind ? level : spine);
            draft.addTerminal(end, order[comb[i]]);
        }
        if (spur != NONE) {
            end = addJunction(end, comb[size - 1], across[spur]);
            draft.addTerminal(end, order[spur]);
        }
        draft.addTerminal(end, order[comb[size - 1]]);
    }

    private int addJunction(int above, int tooth, double at) {
        return vertical
                ? draft.addSteinerPoint(above, at, along[tooth])
                : draft.addSteinerPoint(above, along[tooth], at);
    }
}

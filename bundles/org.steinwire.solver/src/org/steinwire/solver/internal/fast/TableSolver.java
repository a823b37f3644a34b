package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.Longs;

/** Shortest rectilinear trees on up to nine terminals: the best of the few topologies that the table lists for them. */
final class TableSolver implements WindowSolver {
    private static final TopologyTable TABLE = TopologyTable.load();
    private static final int MOST = TopologyTable.MOST_TERMINALS;
    private static final int GAPS = TopologyTable.GAPS;

    /** Room for an entry's place within its pattern, in the last bits of its length. */
    private static final int ENTRY_MASK = 127;

    /** The three crossing counts that six bits hold, as doubles, in rows of four. */
    private static final double[] COUNTS = new double[4 * 64];

    static {
        for (int i = 0; i < COUNTS.length; i++) {
            COUNTS[i] = i >> 2 >> 2 * (i & 3) & 3;
        }
    }

    /** The x coordinates in rising order, then from {@link #MOST} on the y coordinates. */
    private final double[] sorted = new double[2 * MOST];

    /** The column gaps and then the row gaps of the normalized pattern. */
    private final double[] gaps = new double[2 * GAPS];

    /** By terminal, its normalized cell, plus 64 if an earlier terminal has the same. */
    private final int[] cells = new int[MOST];

    /** By a group's name in the table, the point at its top so far. */
    private final int[] groups = new int[MOST];

    /** By point, the least and greatest positions that suit its subtree. */
    private final int[] lows = new int[2 * MOST];

    private final int[] highs = new int[2 * MOST];

    /** Four bits for each terminal. */
    private long xRanks;

    private long yRanks;
    private int symmetry;
    private int bestEntry;

    @Override
    public int capacity() {
        return MOST;
    }

    @Override
    public double shortest(double[] xs, double[] ys, int count) {
        rank(xs, ys, count);
        long board = 0;
        for (int i = 0; i < count; i++) {
            int xRank = nibble(xRanks, i);
            int yRank = nibble(yRanks, i);
            sorted[xRank] = xs[i];
            sorted[MOST + yRank] = ys[i];
            board |= 1L << RankGrid.cell(xRank, yRank, count);
        }
        long normalized = RankGrid.normalize(board, count);
        symmetry = RankGrid.symmetry(normalized);
        int pattern = TABLE.pattern(RankGrid.board(normalized));
        measureGaps(count);
        double halfPerimeter = (sorted[count - 1] - sorted[0]) + (sorted[MOST + count - 1] - sorted[MOST]);
        return halfPerimeter + leastExtraWire(TABLE.start(pattern), TABLE.start(pattern + 1));
    }

    /** Sorts by counting, from the signs of differences: at this size, quicker than any sort that branches. */
    private void rank(double[] xs, double[] ys, int count) {
        long byX = 0;
        long byY = 0;
        for (int i = 1; i < count; i++) {
            double x = xs[i];
            double y = ys[i];
            long own = 1L << 4 * i;
            byX += own * i;
            byY += own * i;
            long handOver = 1;
            for (int j = 0; j < i; j++) {
                byX += Double.doubleToRawLongBits(x - xs[j]) >> 63 & handOver - own;
                byY += Double.doubleToRawLongBits(y - ys[j]) >> 63 & handOver - own;
                handOver <<= 4;
            }
        }
        xRanks = byX;
        yRanks = byY;
    }

    /** A smaller net leaves stale gaps behind its own, which no entry of its pattern counts. */
    private void measureGaps(int count) {
        int columns = symmetry / RankGrid.TRANSPOSE * MOST;
        int rows = MOST - columns;
        int mirrorX = -(symmetry & RankGrid.MIRROR_X);
        int mirrorY = -(symmetry / RankGrid.MIRROR_Y & 1);
        for (int gap = 0; gap < count - 3; gap++) {
            int toMirrored = count - 4 - 2 * gap;
            int column = columns + gap + (toMirrored & mirrorX);
            int row = rows + gap + (toMirrored & mirrorY);
            gaps[gap] = sorted[column + 2] - sorted[column + 1];
            gaps[GAPS + gap] = sorted[row + 2] - sorted[row + 1];
        }
    }

    private double leastExtraWire(int start, int end) {
        long best = Long.MAX_VALUE;
        for (int entry = start; entry < end; entry++) {
            long bits = Double.doubleToRawLongBits(extraWire(TABLE.crossings(entry))) & Long.MAX_VALUE;
            best = Longs.min(best, bits & ~ENTRY_MASK | entry - start);
        }
        bestEntry = start + ((int) best & ENTRY_MASK);
        return extraWire(TABLE.crossings(bestEntry));
    }

    private double extraWire(int crossings) {
        return (threeGaps(crossings, 0) + threeGaps(crossings, 3))
                + (threeGaps(crossings, 6) + threeGaps(crossings, 9));
    }

    private double threeGaps(int crossings, int first) {
        int row = 4 * (crossings >> 2 * first & 63);
        return COUNTS[row] * gaps[first] + COUNTS[row + 1] * gaps[first + 1] + COUNTS[row + 2] * gaps[first + 2];
    }

    @Override
    public void describe(Window window) {
        int count = window.terminals;
        numberByCell(count);
        window.root = groups[count - 1];
        long joins = TABLE.joins(bestEntry);
        for (int point = count; point < window.size(); point++) {
            int kept = (int) joins & 7;
            window.left[point] = groups[kept];
            window.right[point] = groups[(int) joins >> 3 & 7];
            groups[kept] = point;
            joins >>= TopologyTable.JOIN_BITS;
        }
        place(window);
    }

    /** Lists the terminals in the order of their normalized cells. Two can share a cell, but only a corner. */
    private void numberByCell(int count) {
        long board = 0;
        long shared = 0;
        for (int i = 0; i < count; i++) {
            int cell = RankGrid.image(RankGrid.cell(nibble(xRanks, i), nibble(yRanks, i), count), symmetry, count);
            long bit = 1L << cell;
            cells[i] = cell | Long.bitCount(board & bit) << 6;
            shared |= board & bit;
            board |= bit;
        }
        for (int i = 0; i < count; i++) {
            long before = (1L << cells[i]) - 1;
            groups[Long.bitCount(board & before) + Long.bitCount(shared & before) + (cells[i] >> 6)] = i;
        }
    }

    /**
     * Places the Steiner points by Fitch's rule, on every gap at once. A position has one bit for each gap below it, 16
     * bits for x and 16 for y. Going up, a point learns the least and greatest positions that suit its subtree; going
     * down, it takes the one nearest its parent.
     */
    private void place(Window window) {
        int count = window.terminals;
        for (int i = 0; i < count; i++) {
            lows[i] = (1 << nibble(xRanks, i)) - 1 | (1 << nibble(yRanks, i)) - 1 << 16;
            highs[i] = lows[i];
        }
        for (int point = count; point < window.size(); point++) {
            int start = lows[window.left[point]] | lows[window.right[point]];
            int end = highs[window.left[point]] & highs[window.right[point]];
            lows[point] = start & end;
            highs[point] = start | end;
        }
        int last = window.size() - 1;
        lows[last] |= lows[window.root] & highs[last];
        for (int point = last; point >= count; point--) {
            int position = lows[point];
            lows[window.left[point]] |= position & highs[window.left[point]];
            lows[window.right[point]] |= position & highs[window.right[point]];
            window.xs[point] = sorted[Integer.bitCount(position & 0xFFFF)];
            window.ys[point] = sorted[MOST + Integer.bitCount(position >>> 16)];
        }
    }

    private static int nibble(long packed, int index) {
        return (int) (packed >> 4 * index) & 15;
    }
}

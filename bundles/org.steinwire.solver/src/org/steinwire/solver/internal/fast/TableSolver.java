package org.steinwire.solver.internal.fast;

/** Shortest rectilinear trees on up to nine terminals: the best of the few topologies that the table lists for them. */
final class TableSolver implements WindowSolver {
    private static final TopologyTable TABLE = TopologyTable.load();
    private static final int MOST = TopologyTable.MOST_TERMINALS;
    private static final int GAPS = TopologyTable.GAPS;

    private final EntrySearch entries = new EntrySearch(TABLE);

    /** The x coordinates in rising order, then from {@link #MOST} on the y coordinates. */
    private final double[] sorted = new double[2 * MOST];

    /** By a group's name in the table, the point at its top so far. */
    private final Slot[] groups = new Slot[MOST];

    private int symmetry;

    @Override
    public int capacity() {
        return MOST;
    }

    @Override
    public double measure(double[] xs, double[] ys, int count, Window scratch) {
        return count == 4 ? FourPins.length(xs, ys) : WindowSolver.super.measure(xs, ys, count, scratch);
    }

    @Override
    public double shortest(Window window, double limit) {
        int count = window.terminalCount;
        rank(window.firstTerminal, window.terminalsEnd);
        long normalized = RankGrid.normalize(sortAndPlot(window), count);
        symmetry = RankGrid.symmetry(normalized);
        measureGaps(count);
        double halfPerimeter = (sorted[count - 1] - sorted[0]) + (sorted[MOST + count - 1] - sorted[MOST]);
        double extra = entries.leastExtraWire(RankGrid.board(normalized), halfPerimeter, limit - halfPerimeter);
        return entries.best == EntrySearch.NONE ? limit : halfPerimeter + extra;
    }

    /** Sorts by counting, from the signs of differences: at this size, quicker than any sort that branches. */
    private static void rank(Slot first, Slot end) {
        int earlier = 0;
        for (Slot slot = first; slot != end; slot = slot.next) {
            double x = slot.x;
            double y = slot.y;
            int xRank = earlier;
            int yRank = earlier++;
            for (Slot other = first; other != slot; other = other.next) {
                int isLeft = (int) (Double.doubleToRawLongBits(x - other.x) >>> 63);
                int isBelow = (int) (Double.doubleToRawLongBits(y - other.y) >>> 63);
                other.xRank += isLeft;
                other.yRank += isBelow;
                xRank -= isLeft;
                yRank -= isBelow;
            }
            slot.xRank = xRank;
            slot.yRank = yRank;
        }
    }

    private long sortAndPlot(Window window) {
        long board = 0;
        for (Slot slot = window.firstTerminal; slot != window.terminalsEnd; slot = slot.next) {
            sorted[slot.xRank] = slot.x;
            sorted[MOST + slot.yRank] = slot.y;
            slot.cell = RankGrid.cell(slot.xRank, slot.yRank, window.terminalCount);
            board |= 1L << slot.cell;
        }
        return board;
    }

    private void measureGaps(int count) {
        int columns = (symmetry & RankGrid.TRANSPOSE) / RankGrid.TRANSPOSE * MOST;
        measureGaps(columns, symmetry & RankGrid.MIRROR_X, count, 0);
        measureGaps(MOST - columns, (symmetry & RankGrid.MIRROR_Y) / RankGrid.MIRROR_Y, count, GAPS);
    }

    /** Lists the inner gaps of one axis, from its low end, or from its high end if {@code mirrored} is 1. */
    private void measureGaps(int axis, int mirrored, int count, int first) {
        int step = 1 - 2 * mirrored;
        int rank = axis + 1 + mirrored * (count - 3);
        double previous = sorted[rank];
        for (int gap = 0; gap < GAPS; gap++) {
            rank += gap < count - 3 ? step : 0;
            entries.gaps[first + gap] = Math.abs(sorted[rank] - previous);
            previous = sorted[rank];
        }
    }

    @Override
    public void describe(Window window) {
        numberByCell(window);
        window.root = groups[window.terminalCount - 1];
        long joins = TABLE.joins(entries.best);
        for (Slot slot = window.firstSteiner; slot != window.lastSteiner.next; slot = slot.next) {
            int kept = (int) joins & 7;
            slot.left = groups[kept];
            slot.right = groups[(int) joins >> 3 & 7];
            groups[kept] = slot;
            joins >>= TopologyTable.JOIN_BITS;
        }
        place(window);
    }

    /** Lists the terminals in the order of their normalized cells. Two can share a cell, but only a corner. */
    private void numberByCell(Window window) {
        long board = 0;
        long shared = 0;
        for (Slot slot = window.firstTerminal; slot != window.terminalsEnd; slot = slot.next) {
            int cell = RankGrid.image(slot.cell, symmetry, window.terminalCount);
            long taken = board & 1L << cell;
            slot.cell = 2 * cell + Long.bitCount(taken);
            shared |= taken;
            board |= 1L << cell;
        }
        for (Slot slot = window.firstTerminal; slot != window.terminalsEnd; slot = slot.next) {
            long before = (1L << (slot.cell >> 1)) - 1;
            groups[Long.bitCount(board & before) + Long.bitCount(shared & before) + (slot.cell & 1)] = slot;
        }
    }

    /**
     * Places the Steiner points by Fitch's rule, on every gap at once. A position has one bit for each gap below it, 16
     * bits for x and 16 for y. Going up, a point learns the least and greatest positions that suit its subtree; going
     * down, it takes the one nearest its parent.
     */
    private void place(Window window) {
        for (Slot slot = window.firstTerminal; slot != window.terminalsEnd; slot = slot.next) {
            slot.low = (1 << slot.xRank) - 1 | (1 << slot.yRank) - 1 << 16;
            slot.high = slot.low;
        }
        for (Slot slot = window.firstSteiner; slot != window.lastSteiner.next; slot = slot.next) {
            int start = slot.left.low | slot.right.low;
            int end = slot.left.high & slot.right.high;
            slot.low = start & end;
            slot.high = start | end;
        }
        window.lastSteiner.low |= window.root.low & window.lastSteiner.high;
        for (Slot slot = window.lastSteiner; slot != null; slot = slot.previous) {
            int position = slot.low;
            slot.left.low |= position & slot.left.high;
            slot.right.low |= position & slot.right.high;
            slot.moveTo(sorted[Integer.bitCount(position & 0xFFFF)], sorted[MOST + Integer.bitCount(position >>> 16)]);
        }
    }
}

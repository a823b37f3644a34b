package org.steinwire.solver.internal.fast;

/** Finds the table entry that is shortest for given gaps between rows and columns. */
final class EntrySearch {
    static final int NONE = -1;

    /** Up to this many entries, measuring each is quicker than preparing to filter them. */
    private static final int FEW_ENTRIES = 4;

    /** The half-perimeter in the filter's whole units. Three times it fits 16 bits. */
    private static final double FILTER_SCALE = 0xFFFF / 3 - 1;

    /** Keeps the scale finite where the terminals coincide. */
    private static final double TINY = 1e-300;

    /** The lowest two bits of each 16-bit lane. */
    private static final long LANE_COUNTS = 0x0003000300030003L;

    /** The column gaps and then the row gaps, which the caller fills. Those that a pattern lacks must be 0. */
    final double[] gaps = new double[2 * TopologyTable.GAPS];

    /** The last search's entry, or {@link #NONE} if none beat its limit. */
    int best;

    private final TopologyTable table;

    EntrySearch(TopologyTable table) {
        this.table = table;
    }

    /**
     * The least length beyond the half-perimeter, or {@code limit} if that is less. Only entries that pass a lower
     * bound in whole numbers are measured. That bound takes three multiplications: the product of two longs of four
     * 16-bit lanes, one of them reversed, has the sum of the four lanes' products in its top lane.
     */
    double leastExtraWire(long board, double halfPerimeter, double limit) {
        int pattern = table.pattern(board);
        int start = table.start(pattern);
        int end = table.end(pattern);
        boolean filter = end - start > FEW_ENTRIES;
        double scale = filter ? FILTER_SCALE / (halfPerimeter + TINY) : 0;
        long first = filter ? gapLanes(0, scale) : 0;
        long second = filter ? gapLanes(1, scale) : 0;
        long third = filter ? gapLanes(2, scale) : 0;
        // Every entry is below this finite start, since no gap is crossed more than four times.
        double least = Math.min(limit, 4 * halfPerimeter + TINY);
        long bar = (long) (least * scale);
        best = NONE;
        for (int entry = start; entry < end; entry++) {
            long lanes = table.crossings(entry);
            lanes |= lanes << 24;
            long products = (lanes & LANE_COUNTS) * first
                    + (lanes >> 2 & LANE_COUNTS) * second
                    + (lanes >> 4 & LANE_COUNTS) * third;
            if (products >>> 48 <= bar) {
                double extra = extraWire(table.crossings(entry));
                if (extra < least) {
                    least = extra;
                    bar = (long) (least * scale);
                    best = entry;
                }
            }
        }
        return least;
    }

    /** One gap of each three, rounded down. The lanes of an entry hold its bytes 0, 2, 1 and 3, from the lowest up. */
    private long gapLanes(int gap, double scale) {
        return (long) (gaps[gap] * scale) << 48
                | (long) (gaps[6 + gap] * scale) << 32
                | (long) (gaps[3 + gap] * scale) << 16
                | (long) (gaps[9 + gap] * scale);
    }

    private double extraWire(int crossings) {
        return (threeGaps(crossings, 0) + threeGaps(crossings >> 8, 3))
                + (threeGaps(crossings >> 16, 6) + threeGaps(crossings >> 24, 9));
    }

    private double threeGaps(int counts, int first) {
        return (counts & 3) * gaps[first] + (counts >> 2 & 3) * gaps[first + 1] + (counts >> 4 & 3) * gaps[first + 2];
    }
}

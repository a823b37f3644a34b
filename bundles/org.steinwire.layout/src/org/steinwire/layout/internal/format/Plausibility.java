package org.steinwire.layout.internal.format;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.text.Cause;

/** Warns of placements that are well formed, but whose totals cannot be meant. */
final class Plausibility {
    private static final Warning HEAPED = new Warning(
            Cause.UNPLACED,
            "cell",
            "heaped on one point, as a flow leaves those not yet placed",
            "They are measured there; if that is not meant, open the placer's output.");
    private static final Warning OFF_THE_DIE = new Warning(
            Cause.ASSUMPTION,
            "pin",
            "far outside the die",
            "They are measured there; check that the cells, their library and the die are in the same units.");
    /** So many cells on one point are a heap, and so are most of a small design's. */
    private static final int HEAP = 10;
    /** How far beyond the die's edge pads and bumps may lie, as a share of its longer side. */
    private static final double MARGIN = 0.5;

    /** The cells that are counted at a time. */
    private static final int RUN = 1024;

    private Plausibility() {}

    static void check(Netlist netlist, Path file, Warnings warnings) {
        Cells cells = netlist.cells();
        BitSet heaped = heaped(cells, 0);
        heaped.or(heaped(cells, 0.5));
        heaped.stream().forEach(cell -> warnings.add(HEAPED, file, 0, () -> cells.name(cell)));
        checkDie(netlist, warnings);
    }

    /** The cells that share a point with many others. The point is at this share of a cell's size from its corner. */
    private static BitSet heaped(Cells cells, double share) {
        int least = Math.min(HEAP, Math.max(1, cells.count() / 2) + 1);
        // Counting by hash first leaves only a few suspects to count exactly.
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(cells.count() | 1);
        byte[] counts = new byte[1 << bits];
        boolean hasSuspects = false;
        int[] buckets = new int[RUN];
        for (int start = 0; start < cells.count(); start += RUN) {
            int size = Math.min(RUN, cells.count() - start);
            for (int i = 0; i < size; i++) {
                buckets[i] = bucket(point(cells, start + i, share), bits);
            }
            hasSuspects |= count(buckets, size, counts, least);
        }
        BitSet heaped = new BitSet();
        if (hasSuspects) {
            Map<Long, Long> exact = IntStream.range(0, cells.count())
                    .mapToLong(cell -> point(cells, cell, share))
                    .filter(point -> counts[bucket(point, bits)] == least)
                    .boxed()
                    .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
            for (int cell = 0; cell < cells.count(); cell++) {
                long point = point(cells, cell, share);
                heaped.set(cell, counts[bucket(point, bits)] == least && exact.get(point) >= least);
            }
        }
        return heaped;
    }

    /** Counts up to {@code most} in each bucket, and says whether any got there. Its cache misses overlap. */
    private static boolean count(int[] buckets, int size, byte[] counts, int most) {
        boolean isFull = false;
        for (int i = 0; i < size; i++) {
            if (counts[buckets[i]] == most || ++counts[buckets[i]] == most) {
                isFull = true;
            }
        }
        return isFull;
    }

    /** In single precision, which drops the rounding errors of a centre. */
    private static long point(Cells cells, int cell, double share) {
        return IntColumn.pair(
                Float.floatToRawIntBits((float) (cells.x(cell) + share * cells.width(cell))),
                Float.floatToRawIntBits((float) (cells.y(cell) + share * cells.height(cell))));
    }

    private static int bucket(long point, int bits) {
        long mixed = point * 0x9E3779B97F4A7C15L;
        return (int) ((mixed ^ mixed >>> Integer.SIZE) * 0x9E3779B97F4A7C15L >>> Long.SIZE - bits);
    }

    private static void checkDie(Netlist netlist, Warnings warnings) {
        Extent die = netlist.die();
        double margin = MARGIN * Math.max(die.maxX() - die.minX(), die.maxY() - die.minY());
        Extent all = netlist.bounds();
        if (!(margin > 0)
                || die.isWithin(margin, all.minX(), all.minY()) && die.isWithin(margin, all.maxX(), all.maxY())) {
            return;
        }
        Nets nets = netlist.nets();
        for (int net = 0; net < nets.count(); net++) {
            for (int pin = nets.firstPin(net); pin < nets.firstPin(net + 1); pin++) {
                int number = pin;
                if (!die.isWithin(margin, nets.x(pin), nets.y(pin))) {
                    warnings.add(
                            OFF_THE_DIE,
                            netlist.netFile(),
                            nets.line(net),
                            () -> nets.pinName(number, netlist.cells()));
                }
            }
        }
    }
}

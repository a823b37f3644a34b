package org.steinwire.solver.internal.fast;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Makes the data of {@link TopologyTable} by trying every topology on every pattern. Run it with the file to write.
 *
 * <p>Every shortest tree is a binary tree on its terminals, if edges may have no length. For a fixed binary tree, the
 * fewest wires across a gap between two rows or columns is Fitch's parsimony score of that cut, and one placement of
 * the Steiner points reaches it for all gaps at once. So a topology's length is a known multiple of each gap, and the
 * table needs only the topologies that no others undercut.
 */
public final class TopologyTableGenerator {
    private static final int LANES = 2 * TopologyTable.GAPS;

    /** The top bit of each four-bit lane in which a crossing count is compared. */
    private static final long GUARDS = 0x888888888888L;

    private final int terminals;
    private final long[] topologies;

    /** By the set of terminals on one side of a cut, then by topology: wires across it, beyond the first. */
    private final byte[][] extraWires;

    /** Each topology's crossings on one pattern, a byte at a time, because loops on bytes are vectorized. */
    private final byte[][] crossingBytes;

    private final boolean[] seen = new boolean[1 << 2 * LANES];

    private record Entry(int crossings, long joins, long lanes, int total) {
        static Entry of(int crossings, long joins) {
            long lanes = 0;
            int total = 0;
            for (int lane = 0; lane < LANES; lane++) {
                int count = crossings >> 2 * lane & 3;
                lanes |= (long) count << 4 * lane;
                total += count;
            }
            return new Entry(crossings, joins, lanes, total);
        }
    }

    private TopologyTableGenerator(int terminals) {
        this.terminals = terminals;
        int groups = 1 << terminals - 1;
        topologies = topologies(groups - 1);
        extraWires = new byte[groups][topologies.length];
        crossingBytes = new byte[LANES / 4][topologies.length];
        int[] sides = new int[terminals];
        for (int cut = 1; cut < groups; cut++) {
            for (int t = 0; t < topologies.length; t++) {
                extraWires[cut][t] = (byte) (wiresAcross(cut, topologies[t], sides) - 1);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0]), generate());
    }

    static byte[] generate() {
        SortedMap<Long, List<Entry>> table = new TreeMap<>();
        for (int terminals = 4; terminals <= TopologyTable.MOST_TERMINALS; terminals++) {
            new TopologyTableGenerator(terminals).addPatterns(new int[terminals], 0, 0, table);
        }
        return serialize(table);
    }

    /** Every binary tree on a set of terminals, as joins. */
    private static long[] topologies(int set) {
        if (Integer.bitCount(set) == 1) {
            return new long[1];
        }
        int size = 1;
        for (int odd = 2 * Integer.bitCount(set) - 3; odd > 1; odd -= 2) {
            size *= odd;
        }
        long[] all = new long[size];
        int others = set & set - 1;
        for (int second = others; second > 0; second = second - 1 & others) {
            int first = set ^ second;
            long join = Integer.numberOfTrailingZeros(first) | Integer.numberOfTrailingZeros(second) << 3;
            long[] seconds = topologies(second);
            for (long a : topologies(first)) {
                for (long b : seconds) {
                    all[--size] = a
                            | b << TopologyTable.JOIN_BITS * (Integer.bitCount(first) - 1)
                            | join << TopologyTable.JOIN_BITS * (Integer.bitCount(set) - 2);
                }
            }
        }
        return all;
    }

    /** Fitch's count. Each group keeps the sides its top may take: bit 0 for the last terminal's, bit 1 for the cut. */
    private int wiresAcross(int cut, long topology, int[] sides) {
        for (int i = 0; i < terminals; i++) {
            sides[i] = 1 + (cut >> i & 1);
        }
        int wires = 0;
        for (int step = 0; step < terminals - 2; step++) {
            int join = (int) (topology >> TopologyTable.JOIN_BITS * step);
            int shared = sides[join & 7] & sides[join >> 3 & 7];
            wires += shared == 0 ? 1 : 0;
            sides[join & 7] = shared == 0 ? 3 : shared;
        }
        return wires + (sides[0] == 2 ? 1 : 0);
    }

    /** Gives the terminal of this x rank each y rank not yet taken, and so on to the last terminal. */
    private void addPatterns(int[] cells, int xRank, int takenRanks, Map<Long, List<Entry>> table) {
        if (xRank == terminals) {
            long board = 0;
            for (int cell : cells) {
                board |= 1L << cell;
            }
            if (RankGrid.board(RankGrid.normalize(board, terminals)) == board) {
                table.computeIfAbsent(board, key -> undominated(distinctEntries(cells)));
            }
            return;
        }
        for (int yRank = 0; yRank < terminals; yRank++) {
            if ((takenRanks >> yRank & 1) == 0) {
                cells[xRank] = RankGrid.cell(xRank, yRank, terminals);
                addPatterns(cells, xRank + 1, takenRanks | 1 << yRank, table);
            }
        }
    }

    private List<Entry> distinctEntries(int[] unsortedCells) {
        int[] cells = unsortedCells.clone();
        Arrays.sort(cells);
        for (int part = 0; part < crossingBytes.length; part++) {
            Arrays.fill(crossingBytes[part], (byte) 0);
            for (int lane = 4 * part + 3; lane >= 4 * part; lane--) {
                int cut = cut(cells, 3 * (lane / TopologyTable.GAPS), lane % TopologyTable.GAPS);
                append(crossingBytes[part], extraWires[cut]);
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (int t = 0; t < topologies.length; t++) {
            int crossings =
                    crossingBytes[0][t] & 255 | (crossingBytes[1][t] & 255) << 8 | (crossingBytes[2][t] & 255) << 16;
            if (!seen[crossings]) {
                seen[crossings] = true;
                entries.add(Entry.of(crossings, topologies[t]));
            }
        }
        entries.forEach(entry -> seen[entry.crossings()] = false);
        return entries;
    }

    private static void append(byte[] packed, byte[] counts) {
        for (int t = 0; t < packed.length; t++) {
            packed[t] = (byte) (packed[t] << 2 | counts[t]);
        }
    }

    /** The terminals that a gap parts from the last one. The shift picks a cell's column or its row. */
    private int cut(int[] cells, int shift, int gap) {
        boolean lastIsBeyond = (cells[terminals - 1] >> shift & 7) > gap;
        int cut = 0;
        for (int i = 0; i < terminals - 1; i++) {
            cut |= (cells[i] >> shift & 7) > gap == lastIsBeyond ? 0 : 1 << i;
        }
        return cut;
    }

    /** Drops each entry that is, on every gap, no better than another one or than the mean of two others. */
    private static List<Entry> undominated(List<Entry> entries) {
        entries.sort((a, b) -> a.total() - b.total());
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
            if (!anyAtMost(kept, 0, entry.lanes())) {
                kept.add(entry);
            }
        }
        for (int i = kept.size() - 1; i >= 0; i--) {
            Entry entry = kept.remove(i);
            if (kept.stream().noneMatch(other -> anyAtMost(kept, other.lanes(), 2 * entry.lanes()))) {
                kept.add(i, entry);
            }
        }
        return kept;
    }

    private static boolean anyAtMost(List<Entry> entries, long addend, long limit) {
        for (Entry entry : entries) {
            if (((limit | GUARDS) - entry.lanes() - addend & GUARDS) == GUARDS) {
                return true;
            }
        }
        return false;
    }

    private static int threeToAByte(int crossings) {
        int bytes = 0;
        for (int part = 0; part < Integer.BYTES; part++) {
            bytes |= (crossings >> 6 * part & 63) << 8 * part;
        }
        return bytes;
    }

    private static byte[] serialize(SortedMap<Long, List<Entry>> table) {
        List<Entry> entries = table.values().stream().flatMap(List::stream).toList();
        ByteBuffer out =
                ByteBuffer.allocate(5 * Integer.BYTES + (Integer.BYTES + Long.BYTES) * (table.size() + entries.size()));
        out.putInt(table.size());
        table.keySet().forEach(out::putLong);
        out.putInt(table.size() + 1);
        int start = 0;
        for (List<Entry> pattern : table.values()) {
            out.putInt(start);
            start += pattern.size();
        }
        out.putInt(start);
        out.putInt(entries.size());
        entries.forEach(entry -> out.putInt(threeToAByte(entry.crossings())));
        out.putInt(entries.size());
        entries.forEach(entry -> out.putLong(entry.joins()));
        return out.array();
    }
}

package org.steinwire.solver.internal.fast;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/**
 * For each {@link RankGrid} pattern of 4 to 9 terminals, the topologies that are shortest for some spacing of its rows
 * and columns. The idea is Chu and Wong's; the data comes from {@code TopologyTableGenerator}, among the tests.
 *
 * <p>An entry has two parts. Its <em>crossings</em> count, in two bits for each of six column gaps and then six row
 * gaps, how many wires beyond the first cross that gap. Its <em>joins</em> build the tree on terminals numbered by
 * cell: each six bits name two groups by their lowest terminals, which a Steiner point joins. The last terminal is in
 * no group, and hangs from the last Steiner point.
 */
final class TopologyTable {
    static final String RESOURCE = "topologies.bin";
    static final int MOST_TERMINALS = 9;
    static final int GAPS = MOST_TERMINALS - 3;
    static final int JOIN_BITS = 6;

    private static final int SLOT_BITS = 14;

    /** Open addressing by board. A slot holds its pattern's number plus one, or 0. */
    private final short[] slots = new short[1 << SLOT_BITS];

    private final long[] boards;
    private final int[] starts;
    private final int[] crossings;
    private final long[] joins;

    private TopologyTable(ByteBuffer data) {
        boards = readLongs(data);
        starts = readInts(data);
        crossings = readInts(data);
        joins = readLongs(data);
        for (int pattern = 0; pattern < boards.length; pattern++) {
            slots[slot(boards[pattern])] = (short) (pattern + 1);
        }
    }

    /** Reads the table anew. */
    static TopologyTable load() {
        try (InputStream in = TopologyTable.class.getResourceAsStream(RESOURCE)) {
            if (in == null) {
                throw new IllegalStateException("The solver's " + RESOURCE + " is missing");
            }
            return new TopologyTable(ByteBuffer.wrap(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the solver's " + RESOURCE, e);
        }
    }

    /** The number of a normalized board's pattern. */
    int pattern(long board) {
        return slots[slot(board)] - 1;
    }

    /** A pattern's first entry. Its entries end where the next pattern's start. */
    int start(int pattern) {
        return starts[pattern];
    }

    int crossings(int entry) {
        return crossings[entry];
    }

    long joins(int entry) {
        return joins[entry];
    }

    private int slot(long board) {
        int slot = (int) (board * 0x9E3779B97F4A7C15L >>> Long.SIZE - SLOT_BITS);
        while (slots[slot] != 0 && boards[slots[slot] - 1] != board) {
            slot = slot + 1 & slots.length - 1;
        }
        return slot;
    }

    private static int[] readInts(ByteBuffer data) {
        int[] values = new int[data.getInt()];
        data.asIntBuffer().get(values);
        data.position(data.position() + Integer.BYTES * values.length);
        return values;
    }

    private static long[] readLongs(ByteBuffer data) {
        long[] values = new long[data.getInt()];
        data.asLongBuffer().get(values);
        data.position(data.position() + Long.BYTES * values.length);
        return values;
    }
}

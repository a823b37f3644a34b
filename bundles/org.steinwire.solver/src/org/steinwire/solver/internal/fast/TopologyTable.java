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
 * gaps, three to a byte, how many wires beyond the first cross that gap. Its <em>joins</em> build the tree on terminals numbered by
 * cell: each six bits name two groups by their lowest terminals, which a Steiner point joins. The last terminal is in
 * no group, and hangs from the last Steiner point.
 */
final class TopologyTable {
    static final String RESOURCE = "topologies.bin";
    static final int MOST_TERMINALS = 9;
    static final int GAPS = MOST_TERMINALS - 3;
    static final int JOIN_BITS = 6;

    private static final int SLOT_BITS = 13;

    /** Open addressing. A slot is two longs, so that it takes one fetch: a board, then its entries' end and start. */
    private final long[] slots = new long[2 << SLOT_BITS];

    private final int[] crossings;
    private final long[] joins;

    private TopologyTable(ByteBuffer data) {
        long[] boards = readLongs(data);
        int[] starts = readInts(data);
        crossings = readInts(data);
        joins = readLongs(data);
        for (int i = 0; i < boards.length; i++) {
            int slot = pattern(boards[i]);
            slots[slot] = boards[i];
            slots[slot + 1] = (long) starts[i + 1] << Integer.SIZE | starts[i];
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

    /** The slot of a normalized board. */
    int pattern(long board) {
        int slot = 2 * (int) (board * 0x9E3779B97F4A7C15L >>> Long.SIZE - SLOT_BITS);
        while (slots[slot] != board && slots[slot] != 0) {
            slot = slot + 2 & slots.length - 1;
        }
        return slot;
    }

    /** A pattern's first entry. */
    int start(int pattern) {
        return (int) slots[pattern + 1];
    }

    /** The entry after a pattern's last. */
    int end(int pattern) {
        return (int) (slots[pattern + 1] >> Integer.SIZE);
    }

    int crossings(int entry) {
        return crossings[entry];
    }

    long joins(int entry) {
        return joins[entry];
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

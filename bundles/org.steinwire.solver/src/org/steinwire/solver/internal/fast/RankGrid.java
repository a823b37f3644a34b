package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.Longs;

/**
 * The pattern that a few terminals make when only their ranks along x and y count, as a board of 8 by 8 bits.
 *
 * <p>The outermost terminal on each side can slide in to meet the next one, since a shortest tree crosses that gap
 * exactly once. So n terminals lie on a square of side n - 2, and patterns that differ by such slides, by a mirror
 * image or by a transposition share their shortest trees.
 */
final class RankGrid {
    /** The parts of a symmetry. It transposes first. */
    static final int MIRROR_X = 1;

    static final int MIRROR_Y = 2;
    static final int TRANSPOSE = 4;

    private static final int SYMMETRY_BITS = 3;

    private RankGrid() {}

    /** The bit for a terminal of these ranks: eight times its row, plus its column. */
    static int cell(int xRank, int yRank, int terminals) {
        return 8 * line(yRank, terminals) + line(xRank, terminals);
    }

    /** The least of a board's eight images, packed with the symmetry that gives it. */
    static long normalize(long board, int terminals) {
        int margin = 10 - terminals;
        return Longs.min(leastMirrorImage(board, margin), leastMirrorImage(transpose(board), margin) | TRANSPOSE);
    }

    static long board(long normalized) {
        return normalized >>> SYMMETRY_BITS;
    }

    static int symmetry(long normalized) {
        return (int) normalized & (1 << SYMMETRY_BITS) - 1;
    }

    /** Where a symmetry takes a cell. */
    static int image(int cell, int symmetry, int terminals) {
        int last = terminals - 3;
        int column = (symmetry & TRANSPOSE) == 0 ? cell & 7 : cell >> 3;
        int row = (symmetry & TRANSPOSE) == 0 ? cell >> 3 : cell & 7;
        return 8 * ((symmetry & MIRROR_Y) == 0 ? row : last - row)
                + ((symmetry & MIRROR_X) == 0 ? column : last - column);
    }

    private static int line(int rank, int terminals) {
        return Math.min(Math.max(rank - 1, 0), terminals - 3);
    }

    private static long leastMirrorImage(long board, int margin) {
        long mirrored = Long.reverseBytes(Long.reverse(board)) >>> margin;
        return Longs.min(leastOfUpAndDown(board, margin), leastOfUpAndDown(mirrored, margin) | MIRROR_X);
    }

    private static long leastOfUpAndDown(long board, int margin) {
        long flipped = Long.reverseBytes(board) >>> 8 * margin;
        return Longs.min(board << SYMMETRY_BITS, flipped << SYMMETRY_BITS | MIRROR_Y);
    }

    /** Swaps the off-diagonal quarters of every 2 by 2 block, then of every 4 by 4, then of the whole. */
    private static long transpose(long board) {
        long twos = swapBits(board, 0x00AA00AA00AA00AAL, 7);
        long fours = swapBits(twos, 0x0000CCCC0000CCCCL, 14);
        return swapBits(fours, 0x00000000F0F0F0F0L, 28);
    }

    private static long swapBits(long bits, long lower, int distance) {
        long differing = (bits ^ bits >>> distance) & lower;
        return bits ^ differing ^ differing << distance;
    }
}

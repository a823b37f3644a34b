package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/** A set of small integers with fast predecessor search: a tree of bit words, 64 children to a node. */
final class RankSet {
    /** Enough for every int. */
    private static final int MOST_LEVELS = 6;

    private final long[][] words = new long[MOST_LEVELS][0];
    private int levels;

    /** Empties the set, and makes room for members below {@code bound}. */
    void reset(int bound) {
        levels = 0;
        int size = bound;
        do {
            size = (size + 63) >>> 6;
            if (words[levels].length < size) {
                words[levels] = new long[2 * size];
            }
            Arrays.fill(words[levels++], 0, size, 0);
        } while (size > 1);
    }

    void add(int member) {
        for (int level = 0; level < levels; level++) {
            int bit = member >>> 6 * level;
            words[level][bit >>> 6] |= 1L << bit;
        }
    }

    void remove(int member) {
        for (int level = 0; level < levels; level++) {
            int bit = member >>> 6 * level;
            words[level][bit >>> 6] &= ~(1L << bit);
            if (words[level][bit >>> 6] != 0) {
                return;
            }
        }
    }

    /** The greatest member below {@code rank}, or -1. */
    int below(int rank) {
        for (int level = 0; level < levels; level++) {
            int bit = rank >>> 6 * level;
            long lower = words[level][bit >>> 6] & ((1L << bit) - 1);
            if (lower != 0) {
                int found = (bit & ~63) + highestBit(lower);
                for (int down = level - 1; down >= 0; down--) {
                    found = (found << 6) + highestBit(words[down][found]);
                }
                return found;
            }
        }
        return -1;
    }

    private static int highestBit(long word) {
        return 63 - Long.numberOfLeadingZeros(word);
    }
}

package org.steinwire.layout.internal.model;

import java.util.Arrays;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/**
 * Names that wait to be looked up together.
 *
 * <p>In a table of millions, each lookup is a cache miss, and one at a time they are most of the cost of reading. The
 * processor overlaps the misses of a batch. A name is packed as its length and then its bytes, eight to a long, so
 * that hashing, comparing and storing it take a step or two each.
 */
public final class NameBatch {
    /** Enough to keep the memory busy, and few enough that what is fetched stays in the cache. */
    public static final int FULL = 1024;

    long[] words;
    /** Name i lies from starts[i] to starts[i + 1]. */
    int[] starts;
    /** Each name's hash, until the table replaces it with the name's number. */
    int[] results;
    /** Takes a value that is computed only for the sake of its reads, so that the compiler cannot drop them. */
    long fetched;

    private int size;

    /** A batch that holds about this many names before it has to grow. */
    public NameBatch(int capacity) {
        words = new long[4 * capacity];
        starts = new int[capacity + 2];
        results = new int[starts.length];
    }

    static int wordCount(int length) {
        return (length + Long.BYTES - 1) >>> 3;
    }

    public int size() {
        return size;
    }

    /** Whether it is time to look the names up. More may still be added. */
    public boolean isFull() {
        return size >= FULL;
    }

    public void add(Slice name) {
        int length = name.length();
        int at = starts[size];
        int end = at + 1 + wordCount(length);
        if (end > words.length || size + 2 > starts.length) {
            grow(end);
        }
        words[at] = length;
        name.pack(words, at + 1);
        starts[++size] = end;
    }

    /** A copy of one name. */
    public Slice get(int index) {
        return Slice.unpack(words, starts[index] + 1, (int) words[starts[index]]);
    }

    /** Keeps only the first {@code count} names. */
    public void truncate(int count) {
        size = count;
    }

    private void grow(int wordsNeeded) {
        Limit.RECORD_BYTES.check((long) wordsNeeded * Long.BYTES);
        words = Arrays.copyOf(words, Math.max(words.length, 2 * wordsNeeded));
        starts = Arrays.copyOf(starts, Math.max(starts.length, 2 * size + 2));
        results = new int[starts.length];
    }
}

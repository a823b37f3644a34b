package org.steinwire.layout.internal.model;

import java.util.Arrays;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/**
 * Names that wait to be looked up together.
 *
 * <p>In a table of millions, each lookup is a cache miss, and one at a time they are most of the cost of reading. The
 * processor overlaps the misses of a batch.
 */
public final class NameBatch {
    /** Enough to keep the memory busy, and few enough that what is fetched stays in the cache. */
    private static final int FULL = 256;

    private final Slice view = new Slice();
    private byte[] text = new byte[FULL];
    /** Name i lies from starts[i] to starts[i + 1]. */
    private int[] starts = new int[FULL];

    private int[] hashes = new int[0];
    private int size;

    public int size() {
        return size;
    }

    /** Whether it is time to look the names up. More may still be added. */
    public boolean isFull() {
        return size >= FULL;
    }

    public void add(Slice name) {
        int end = starts[size] + name.length();
        if (end + Slice.PADDING > text.length) {
            Limit.RECORD_BYTES.check(end);
            text = Arrays.copyOf(text, 2 * end + Slice.PADDING);
        }
        name.copyTo(text, starts[size]);
        if (++size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size] = end;
    }

    /** A view that is valid until the next call. */
    public Slice get(int index) {
        return view.view(text, starts[index], starts[index + 1]);
    }

    /** Keeps only the first {@code count} names. */
    public void truncate(int count) {
        size = count;
    }

    /** Stores a value that was computed only for the sake of its reads, so that the compiler cannot drop them. */
    void keep(long value) {
        hashes[hashes.length - 1] = Long.hashCode(value);
    }

    /** Each name's hash, in an array that is longer. */
    int[] hashes() {
        if (hashes.length <= size) {
            hashes = new int[starts.length];
        }
        for (int i = 0; i < size; i++) {
            hashes[i] = NameTable.hash(get(i));
        }
        return hashes;
    }
}

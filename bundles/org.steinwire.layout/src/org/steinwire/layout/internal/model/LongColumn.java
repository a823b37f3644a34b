package org.steinwire.layout.internal.model;

import java.util.Arrays;

/** A growing list of longs. It is kept in pages, so growing copies next to nothing and wastes at most one page. */
public final class LongColumn {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int FIRST_CAPACITY = 16;

    private long[][] pages = {new long[FIRST_CAPACITY]};
    private int capacity = FIRST_CAPACITY;
    private int size;

    public int size() {
        return size;
    }

    public long get(int index) {
        return pages[index >>> PAGE_BITS][index & PAGE - 1];
    }

    public void set(int index, long value) {
        pages[index >>> PAGE_BITS][index & PAGE - 1] = value;
    }

    public void add(long value) {
        if (size == capacity) {
            grow();
        }
        set(size++, value);
    }

    /** Keeps only the first {@code count} values, and all of the storage. */
    public void truncate(int count) {
        size = count;
    }

    /** Moves the value at each index {@code i} to {@code targets[i]}. */
    void permute(int[] targets) {
        long[] moved = new long[size];
        for (int i = 0; i < size; i++) {
            moved[targets[i]] = get(i);
        }
        for (int i = 0; i < size; i++) {
            set(i, moved[i]);
        }
    }

    private void grow() {
        if (capacity < PAGE) {
            capacity *= 2;
            pages[0] = Arrays.copyOf(pages[0], capacity);
            return;
        }
        int page = capacity >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        pages[page] = new long[PAGE];
        capacity += PAGE;
    }
}

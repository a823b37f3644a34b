package org.steinwire.layout.internal.model;

/** A growing list of ints, two to each long of a {@link LongColumn}. */
public final class IntColumn {
    private final LongColumn pairs = new LongColumn();
    private int size;

    /** Two ints in one long. */
    public static long pair(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    public static int high(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    public static int low(long pair) {
        return (int) pair;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return (int) (pairs.get(index >>> 1) >> (index & 1) * Integer.SIZE);
    }

    public void add(int value) {
        if ((size & 1) == 0) {
            pairs.add(pair(0, value));
        } else {
            pairs.set(size >>> 1, pair(value, get(size - 1)));
        }
        size++;
    }

    public void set(int index, int value) {
        long old = pairs.get(index >>> 1);
        pairs.set(index >>> 1, (index & 1) == 0 ? pair(high(old), value) : pair(value, low(old)));
    }

    /** Moves the value at each index {@code i} to {@code targets[i]}. */
    void permute(int[] targets) {
        int[] moved = new int[size];
        for (int i = 0; i < size; i++) {
            moved[targets[i]] = get(i);
        }
        for (int i = 0; i < size; i++) {
            set(i, moved[i]);
        }
    }

    /** Empties the column and keeps its storage. */
    public void clear() {
        pairs.truncate(0);
        size = 0;
    }
}

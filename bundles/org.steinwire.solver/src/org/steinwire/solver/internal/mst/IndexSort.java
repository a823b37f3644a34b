package org.steinwire.solver.internal.mst;

/** A stable merge sort that orders indexes by their keys, without boxing. */
public final class IndexSort {
    private static final int RUN = 8;

    private long[] keys = new long[0];
    private long[] spareKeys = new long[0];
    private int[] indexes = new int[0];
    private int[] spareIndexes = new int[0];

    /** The indexes below {@code count} by rising value, in the first entries of an array that the next call reuses. */
    public int[] order(double[] values, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            keys[i] = sortable(values[i]);
            indexes[i] = i;
        }
        sort(0, count);
        return indexes;
    }

    /** As {@link #order(double[], int)}, with a second value that decides ties. */
    public int[] order(double[] values, double[] tieBreaks, int count) {
        order(values, count);
        int start = 0;
        while (start < count) {
            int end = start + 1;
            while (end < count && keys[end] == keys[start]) {
                end++;
            }
            if (end - start > 1) {
                for (int i = start; i < end; i++) {
                    keys[i] = sortable(tieBreaks[indexes[i]]);
                }
                sort(start, end);
            }
            start = end;
        }
        return indexes;
    }

    /** A long that orders as the value does. Adding zero makes the two zeros one. */
    private static long sortable(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ (bits >> 63 >>> 1);
    }

    private void reserve(int count) {
        if (keys.length < count) {
            int capacity = count + count / 4;
            keys = new long[capacity];
            indexes = new int[capacity];
            spareKeys = new long[capacity / 2];
            spareIndexes = new int[capacity / 2];
        }
    }

    private void sort(int start, int end) {
        if (end - start <= RUN) {
            insertionSort(start, end);
            return;
        }
        int middle = (start + end) >>> 1;
        sort(start, middle);
        sort(middle, end);
        if (keys[middle - 1] > keys[middle]) {
            merge(start, middle, end);
        }
    }

    private void insertionSort(int start, int end) {
        for (int i = start + 1; i < end; i++) {
            long key = keys[i];
            int index = indexes[i];
            int at = i;
            while (at > start && keys[at - 1] > key) {
                keys[at] = keys[at - 1];
                indexes[at] = indexes[at - 1];
                at--;
            }
            keys[at] = key;
            indexes[at] = index;
        }
    }

    private void merge(int start, int middle, int end) {
        int leftCount = middle - start;
        System.arraycopy(keys, start, spareKeys, 0, leftCount);
        System.arraycopy(indexes, start, spareIndexes, 0, leftCount);
        int left = 0;
        int right = middle;
        int out = start;
        while (left < leftCount && right < end) {
            // Chosen by masks, since a branch here is mispredicted half the time.
            long leftKey = spareKeys[left];
            long rightKey = keys[right];
            int takeRight = (int) ((rightKey >> 1) - (leftKey >> 1) - (~rightKey & leftKey & 1) >> 63);
            keys[out] = leftKey ^ (leftKey ^ rightKey) & takeRight;
            indexes[out++] = spareIndexes[left] ^ (spareIndexes[left] ^ indexes[right]) & takeRight;
            left += 1 + takeRight;
            right -= takeRight;
        }
        System.arraycopy(spareKeys, left, keys, out, leftCount - left);
        System.arraycopy(spareIndexes, left, indexes, out, leftCount - left);
    }
}

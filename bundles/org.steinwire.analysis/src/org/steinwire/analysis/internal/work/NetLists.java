package org.steinwire.analysis.internal.work;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Picks and orders nets as plain arrays of indexes, in time linear in their number. */
public final class NetLists {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private NetLists() {}

    /** The indexes below {@code count}, ascending. */
    public static int[] all(int count) {
        return matching(count, index -> true);
    }

    /** The indexes below {@code count} that are wanted, ascending. */
    public static int[] matching(int count, IntPredicate wanted) {
        int[] kept = new int[count];
        int size = 0;
        for (int index = 0; index < count; index++) {
            if (wanted.test(index)) {
                kept[size++] = index;
            }
        }
        return first(kept, size);
    }

    /** Those of the nets that are wanted, in the same order. */
    public static int[] matching(int[] nets, IntPredicate wanted) {
        int[] kept = matching(nets.length, index -> wanted.test(nets[index]));
        Arrays.setAll(kept, index -> nets[kept[index]]);
        return kept;
    }

    /** The first {@code count} nets, or the array itself if it has no more. */
    public static int[] first(int[] nets, int count) {
        return count < nets.length ? Arrays.copyOf(nets, count) : nets;
    }

    /** The nets by falling value. Equal ones keep their order, and NaN comes last. */
    public static int[] descending(int[] nets, IntToDoubleFunction value) {
        return ascending(nets, net -> -value.applyAsDouble(net));
    }

    /** The nets by rising value. Equal ones keep their order, and NaN comes last. */
    public static int[] ascending(int[] nets, IntToDoubleFunction value) {
        long[] keys = new long[nets.length];
        for (int i = 0; i < keys.length; i++) {
            // Adding zero turns -0.0 into 0.0. The flips make the bits order as unsigned numbers.
            long bits = Double.doubleToLongBits(value.applyAsDouble(nets[i]) + 0.0);
            keys[i] = bits ^ (bits >> (Long.SIZE - 1) | Long.MIN_VALUE);
        }
        return radixSort(nets.clone(), keys);
    }

    /** The {@code count} nets of the largest values, largest first. NaN is left out. */
    public static int[] largest(int[] nets, int count, IntToDoubleFunction value) {
        // The cut-off rises each time the buffer fills, so most nets of a long list cost one comparison.
        int[] kept = new int[(int) Math.min(nets.length + 1L, 2L * count + DIGIT_MASK)];
        int size = 0;
        double cutOff = Double.NEGATIVE_INFINITY;
        for (int net : nets) {
            if (value.applyAsDouble(net) > cutOff) {
                kept[size++] = net;
                if (size == kept.length) {
                    kept = descending(kept, value);
                    cutOff = value.applyAsDouble(kept[count]);
                    size = count;
                }
            }
        }
        return first(descending(first(kept, size), value), count);
    }

    private static int[] radixSort(int[] nets, long[] keys) {
        int[] order = nets;
        long[] orderKeys = keys;
        int[] next = new int[nets.length];
        long[] nextKeys = new long[nets.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = digitStarts(orderKeys, shift);
            for (int i = 0; i < order.length; i++) {
                int place = starts[(int) (orderKeys[i] >>> shift) & DIGIT_MASK]++;
                next[place] = order[i];
                nextKeys[place] = orderKeys[i];
            }
            int[] spare = order;
            order = next;
            next = spare;
            long[] spareKeys = orderKeys;
            orderKeys = nextKeys;
            nextKeys = spareKeys;
        }
        return order;
    }

    private static int[] digitStarts(long[] keys, int shift) {
        int[] starts = new int[DIGIT_MASK + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        return starts;
    }
}

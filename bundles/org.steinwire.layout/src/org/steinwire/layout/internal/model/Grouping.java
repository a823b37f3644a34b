package org.steinwire.layout.internal.model;

import java.util.function.Consumer;

/**
 * Says which consecutive items, pins or wires, belong to each net.
 *
 * <p>Files nearly always list a net's items together, and then only each net's start is kept. If one returns to an
 * earlier net, every item's net is noted as well, and {@link #finish} sorts the items.
 */
final class Grouping {
    private final IntColumn starts = new IntColumn();
    private IntColumn owners;
    private int current = -1;
    private int items;

    /** Makes {@code net} the owner of the items added next. */
    void open(int net) {
        if (net < current && owners == null) {
            owners = new IntColumn();
            for (int earlier = 0; earlier <= current; earlier++) {
                while (owners.size() < start(earlier + 1)) {
                    owners.add(earlier);
                }
            }
        }
        while (starts.size() <= net) {
            starts.add(items);
        }
        current = net;
    }

    void add() {
        items++;
        if (owners != null) {
            owners.add(current);
        }
    }

    /** The index of the net's first item; the next net's start is its end. */
    int start(int net) {
        return net < starts.size() ? starts.get(net) : items;
    }

    /** The net that holds an item. */
    int owner(int item) {
        if (owners != null) {
            return owners.get(item);
        }
        int low = 0;
        int high = starts.size() - 1;
        while (low < high) {
            int middle = low + high + 1 >>> 1;
            if (starts.get(middle) <= item) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Hands {@code mover} each item's new index, if they must move to bring every net's together. */
    void finish(Consumer<int[]> mover) {
        if (owners == null) {
            return;
        }
        int[] next = new int[starts.size() + 1];
        for (int item = 0; item < items; item++) {
            next[owners.get(item) + 1]++;
        }
        starts.clear();
        for (int net = 0; net + 1 < next.length; net++) {
            starts.add(next[net]);
            next[net + 1] += next[net];
        }
        int[] targets = new int[items];
        for (int item = 0; item < items; item++) {
            targets[item] = next[owners.get(item)]++;
        }
        owners = null;
        mover.accept(targets);
    }
}

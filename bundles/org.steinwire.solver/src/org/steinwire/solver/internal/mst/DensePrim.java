package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/**
 * Prim's method on all pairs of a few points. The points outside the tree form a linked list, because on loops this
 * short the JIT's range checks and unrolling cost more than the work itself.
 */
final class DensePrim {
    /** The last bits of a cost do not count, which leaves room there for the number of a point. */
    private static final int NUMBER_MASK = 255;

    static final int MOST_POINTS = NUMBER_MASK + 1;

    private final Norm norm;
    private Entry[] entries = new Entry[0];

    private static final class Entry {
        final int number;
        double x;
        double y;

        /** The cheapest link into the tree: the cost's bits, which order as costs do, and the point linked. */
        long link;

        Entry previous;
        Entry next;

        Entry(int number) {
            this.number = number;
        }
    }

    DensePrim(Norm norm) {
        this.norm = norm;
    }

    /** A cost's bits without the last ones. It rounds up, so that only a repeated point costs nothing. */
    private static long rounded(double cost) {
        return Double.doubleToRawLongBits(cost) + NUMBER_MASK & ~NUMBER_MASK;
    }

    /** Adds to {@code tree} the minimum spanning tree of at least one point, in Prim's order from point 0. */
    void span(double[] xs, double[] ys, int count, EdgeList tree) {
        Entry root = makeRing(xs, ys, count);
        Entry added = root;
        while (root.next != root) {
            added = entries[relax(root, added)];
            added.previous.next = added.next;
            added.next.previous = added.previous;
            Entry nearest = entries[(int) added.link & NUMBER_MASK];
            tree.add(nearest.number, added.number, norm.length(added.x - nearest.x, added.y - nearest.y));
        }
    }

    private Entry makeRing(double[] xs, double[] ys, int count) {
        if (entries.length < count) {
            entries = new Entry[Math.min(count + count / 2, MOST_POINTS)];
            Arrays.setAll(entries, Entry::new);
        }
        Entry previous = entries[count - 1];
        for (int i = 0; i < count; i++) {
            Entry entry = entries[i];
            entry.x = xs[i];
            entry.y = ys[i];
            entry.link = Long.MAX_VALUE;
            entry.previous = previous;
            previous.next = entry;
            previous = entry;
        }
        return entries[0];
    }

    /** Offers each outside point a link to the point just added, and returns the one with the cheapest link. */
    private int relax(Entry root, Entry added) {
        double x = added.x;
        double y = added.y;
        long from = added.number;
        long best = Long.MAX_VALUE;
        for (Entry entry = root.next; entry != root; entry = entry.next) {
            long cost = rounded(norm.cost(entry.x - x, entry.y - y));
            long link = Longs.min(entry.link, cost | from);
            entry.link = link;
            best = Longs.min(best, link & ~NUMBER_MASK | entry.number);
        }
        return (int) best & NUMBER_MASK;
    }
}

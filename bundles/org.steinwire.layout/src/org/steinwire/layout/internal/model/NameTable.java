package org.steinwire.layout.internal.model;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/**
 * Numbers distinct names from 0, in the order they come, and keeps their bytes in a shared pool.
 *
 * <p>The index is open-addressed. A slot holds a name's hash beside its number, so a probe rarely reads the pool and
 * growing never does. The hash is keyed at random, so no file can be written to make its names collide; nothing that
 * is visible depends on the key.
 */
public final class NameTable {
    public static final int ABSENT = -1;

    private static final long KEY = ThreadLocalRandom.current().nextLong();
    private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1L << 62 | 1;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int FIRST_SLOT_BITS = 4;
    private static final int FIRST_PAGE = 64;
    private static final int LARGEST_PAGE = 1 << 16;
    /** An address is a page, an offset in it and a length; the last two take this many bits each. */
    private static final int FIELD_BITS = 20;

    private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

    private final LongColumn addresses = new LongColumn();
    private byte[][] pages = {new byte[FIRST_PAGE]};
    private int lastPage;
    private int used;
    /** Pairs of a hash and a number plus one; 0 is a free slot. A name's home is the top bits of its hash. */
    private long[] slots = new long[1 << FIRST_SLOT_BITS];

    private int shift = Integer.SIZE - FIRST_SLOT_BITS;

    public int size() {
        return addresses.size();
    }

    public String get(int number) {
        return view(number, new Slice()).toString();
    }

    /** Points {@code slice} at a name. */
    public Slice view(int number, Slice slice) {
        long address = addresses.get(number);
        int offset = offset(address);
        return slice.view(page(address), offset, offset + length(address));
    }

    /** The name's number, or {@link #ABSENT}. */
    public int find(Slice name) {
        return IntColumn.low(slots[probe(name, hash(name))]) - 1;
    }

    /** Each name's number, or {@link #ABSENT}, in an array that may be longer and that the batch will reuse. */
    public int[] findAll(NameBatch names) {
        int[] hashes = fetchSlots(names);
        for (int i = 0; i < names.size(); i++) {
            hashes[i] = IntColumn.low(slots[probe(names.get(i), hashes[i])]) - 1;
        }
        return hashes;
    }

    /** Brings into the cache what looking up these names will need. */
    public void prefetch(NameBatch names) {
        fetchSlots(names);
    }

    /** The name's number, which is the former {@link #size()} if the name is new. */
    public int intern(Slice name) {
        int hash = hash(name);
        int slot = probe(name, hash);
        if (slots[slot] != 0) {
            return IntColumn.low(slots[slot]) - 1;
        }
        store(name);
        slots[slot] = IntColumn.pair(hash, size());
        if (size() > slots.length / 8 * 5) {
            growIndex();
        }
        return size() - 1;
    }

    /** Frees the index. After this, names can only be got by number. */
    void dropIndex() {
        slots = null;
    }

    static int hash(Slice name) {
        long hash = KEY + name.length();
        for (int i = 0; i < name.length(); i += Long.BYTES) {
            long mixed = hash ^ name.wordAt(i);
            hash = mixed * MULTIPLIER ^ Math.multiplyHigh(mixed, MULTIPLIER);
        }
        return IntColumn.high((hash ^ hash >>> Integer.SIZE) * GOLDEN_RATIO);
    }

    /** Reads each name's home slot, in a loop where no read waits for another, and gives the hashes. */
    private int[] fetchSlots(NameBatch names) {
        int[] hashes = names.hashes();
        long sum = 0;
        for (int i = 0; i < names.size(); i++) {
            sum += slots[hashes[i] >>> shift];
        }
        names.keep(sum);
        return hashes;
    }

    /** The slot that holds the name, or the free one where it belongs. */
    private int probe(Slice name, int hash) {
        int slot = hash >>> shift;
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if (IntColumn.high(entry) == hash && matches(IntColumn.low(entry) - 1, name)) {
                break;
            }
            slot = slot + 1 & slots.length - 1;
        }
        return slot;
    }

    private boolean matches(int number, Slice name) {
        long address = addresses.get(number);
        return length(address) == name.length() && name.occursAt(page(address), offset(address));
    }

    private void store(Slice name) {
        Limit.NAMES.check(size() + 1L);
        int needed = name.length() + Slice.PADDING;
        if (used + needed > pages[lastPage].length) {
            int capacity = Math.max(needed, Math.min(2 * pages[lastPage].length, LARGEST_PAGE));
            if (++lastPage == pages.length) {
                pages = Arrays.copyOf(pages, 2 * lastPage);
            }
            pages[lastPage] = new byte[capacity];
            used = 0;
        }
        name.copyTo(pages[lastPage], used);
        addresses.add(((long) lastPage << FIELD_BITS | used) << FIELD_BITS | name.length());
        used += name.length();
    }

    /** Homes keep their order when the index doubles, so this sweeps both arrays once, front to back. */
    private void growIndex() {
        long[] grown = new long[2 * slots.length];
        shift--;
        for (long entry : slots) {
            if (entry != 0) {
                int slot = IntColumn.high(entry) >>> shift;
                while (grown[slot] != 0) {
                    slot = slot + 1 & grown.length - 1;
                }
                grown[slot] = entry;
            }
        }
        slots = grown;
    }

    private byte[] page(long address) {
        return pages[(int) (address >>> 2 * FIELD_BITS)];
    }

    private static int offset(long address) {
        return (int) (address >>> FIELD_BITS) & FIELD_MASK;
    }

    private static int length(long address) {
        return (int) address & FIELD_MASK;
    }
}

package org.steinwire.layout.internal.model;

import java.util.concurrent.ThreadLocalRandom;
import org.steinwire.layout.internal.tech.MacroPin;
import org.steinwire.layout.internal.tech.PinDirection;

/**
 * Where a pin lies in a cell, which depends only on the cell's kind and the pin's label. Each offset is kept once, in
 * an open-addressed table that is small enough to stay in the cache.
 */
public final class PinOffsets {
    private static final int FIRST_SLOT_BITS = 12;
    /** Random, so that no file can be written to make its pins collide. */
    private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

    /**
     * A pin's distance from its cell's lower left corner.
     *
     * @param pin null if the macro lacks it; it is then at the centre
     * @param isUnknownPin whether a macro that is defined lacks it
     */
    public record Offset(int kind, int label, double x, double y, MacroPin pin, boolean isUnknownPin) {
        public PinDirection direction() {
            return pin == null ? PinDirection.UNKNOWN : pin.direction();
        }
    }

    private Offset[] offsets = new Offset[1 << FIRST_SLOT_BITS];
    private int shift = Long.SIZE - FIRST_SLOT_BITS;
    private int count;

    /** Null if it has not been added. */
    public Offset get(int kind, int label) {
        return offsets[probe(kind, label)];
    }

    public void add(Offset offset) {
        if (++count > offsets.length / 4) {
            Offset[] former = offsets;
            offsets = new Offset[2 * former.length];
            shift--;
            for (Offset kept : former) {
                if (kept != null) {
                    offsets[probe(kept.kind(), kept.label())] = kept;
                }
            }
        }
        offsets[probe(offset.kind(), offset.label())] = offset;
    }

    private int probe(int kind, int label) {
        int slot = (int) (IntColumn.pair(kind, label) * MULTIPLIER >>> shift);
        while (offsets[slot] != null && (offsets[slot].kind() != kind || offsets[slot].label() != label)) {
            slot = slot + 1 & offsets.length - 1;
        }
        return slot;
    }
}

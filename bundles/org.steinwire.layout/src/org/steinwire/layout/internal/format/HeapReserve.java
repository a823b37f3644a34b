package org.steinwire.layout.internal.format;

import java.lang.ref.SoftReference;

/**
 * Stops a reading just before the heap runs out, so that it is the reader that fails and not some other thread of the
 * workbench. The collector frees the softly held reserve as its last resort; that is the signal, and it leaves room.
 */
final class HeapReserve {
    private static final int BLOCKS = 64;
    private static final int BLOCK_BYTES = 1 << 16;
    /** The share of the heap that must be free for a lost reserve to be a false alarm. */
    private static final double AMPLE = 0.15;

    private SoftReference<byte[][]> reserve;

    void check() {
        if (reserve != null && reserve.get() != null) {
            return;
        }
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        if (reserve != null && free < AMPLE * runtime.maxMemory()) {
            throw new OutOfMemoryError("The reader's reserve is spent");
        }
        reserve = new SoftReference<>(new byte[BLOCKS][BLOCK_BYTES]);
    }
}

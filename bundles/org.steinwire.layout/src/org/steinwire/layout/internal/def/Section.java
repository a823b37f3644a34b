package org.steinwire.layout.internal.def;

/** The reader of one of DEF's counted sections. It may hold records back in a batch. */
interface Section {
    /** Reads one record from after its "-", and says whether the batch is full. */
    boolean readRecord();

    /** Adds the batch to the design. */
    default void flush() {
        // A section that adds each record at once has nothing to do.
    }
}

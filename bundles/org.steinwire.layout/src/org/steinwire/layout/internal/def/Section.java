package org.steinwire.layout.internal.def;

/** The reader of one of DEF's counted sections. */
interface Section {
    /** Reads one record from after its "-". */
    void readRecord();

    /** Adds to the design any records that are still held back. */
    default void flush() {
        // A section that adds each record at once has nothing to do.
    }
}

package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.model.NameTable;

/**
 * What one reading of a DEF file learnt too late, and the next knows from the start. A file in the usual order is read
 * once, with each net added as it comes; only the rare others pay for being read again.
 */
final class Hindsight {
    /** The supply nets. A later record may call one so that was already added as a signal. */
    final NameTable supplies = new NameTable();
    /** Whether a section comes after one that refers to it, so that the file needs a sweep for each stage. */
    boolean isOutOfOrder;
}

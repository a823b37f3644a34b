package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.text.Slice;

/** What the USE of a net or a top-level pin says. */
enum NetUse {
    UNSTATED,
    SIGNAL,
    CLOCK,
    SUPPLY;

    static NetUse of(Slice word) {
        if (word.is("POWER") || word.is("GROUND")) {
            return SUPPLY;
        }
        return word.is("CLOCK") ? CLOCK : SIGNAL;
    }
}

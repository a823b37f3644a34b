package org.steinwire.layout.internal.def;

import java.util.Optional;
import org.steinwire.layout.internal.lef.Catalogue;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.lef.Macro;

/** A macro as a design names it. If no LEF file has it, it has no size and no pins. */
record Master(String name, Macro macro, boolean isMissing, boolean isDisputed) {
    static Master find(String name, Library library) {
        Optional<Macro> macro = library.find(name);
        return new Master(
                name,
                macro.orElseGet(() -> new Macro(0, 0, new Catalogue<>())),
                macro.isEmpty(),
                library.isDisputed(name));
    }
}

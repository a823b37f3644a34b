package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.lef.Catalogue;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.tech.Macro;
import org.steinwire.layout.internal.tech.MacroPin;

/** A macro as a design names it. If no LEF file has it, it has no size and no pins. */
record Master(String name, Macro macro, Catalogue<MacroPin> pins, boolean isMissing, boolean isDisputed) {
    static Master find(String name, Library library) {
        Macro macro = library.macro(name);
        Catalogue<MacroPin> pins = new Catalogue<>();
        macro.pins().forEach(pin -> pins.add(pin.name(), pin));
        return new Master(name, macro, pins, !library.defines(name), library.isDisputed(name));
    }
}

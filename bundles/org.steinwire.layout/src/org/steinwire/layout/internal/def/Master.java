package org.steinwire.layout.internal.def;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.steinwire.layout.internal.lef.Catalogue;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.lef.Macro;
import org.steinwire.layout.internal.lef.Point;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.text.Slice;

/** A macro as one design uses it. It looks each pin name up in the library once, and remembers the answer. */
final class Master {
    private static final Macro MISSING = new Macro(0, 0, new Catalogue<>());

    private final String name;
    private final Macro macro;
    private final boolean isDisputed;

    private final NameTable pinNames = new NameTable();

    private final List<Pin> pins = new ArrayList<>();

    /** A pin of the macro. One that the macro lacks is at its centre. */
    record Pin(int label, double x, double y, boolean isInMacro) {}

    Master(String name, Library library) {
        this.name = name;
        macro = library.find(name).orElse(MISSING);
        isDisputed = library.isDisputed(name);
    }

    String name() {
        return name;
    }

    Macro macro() {
        return macro;
    }

    boolean isMissing() {
        return macro == MISSING;
    }

    boolean isDisputed() {
        return isDisputed;
    }

    Pin pin(Slice pinName, Nets nets) {
        int number = pinNames.intern(pinName);
        if (number == pins.size()) {
            Optional<Point> position = macro.pins().find(pinName.toString());
            Point at = position.orElse(macro.centre());
            pins.add(new Pin(nets.label(pinName), at.x(), at.y(), position.isPresent()));
        }
        return pins.get(number);
    }
}

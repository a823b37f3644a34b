package org.steinwire.layout.internal.def;

import java.util.ArrayList;
import java.util.List;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.model.PinOffsets;
import org.steinwire.layout.internal.tech.Macro;
import org.steinwire.layout.internal.tech.MacroPin;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** The macros that a design uses, numbered as they come, and where their pins lie. */
final class Masters {
    private final Library library;
    private final NameTable labels;
    private final PinOffsets offsets;
    private final NameTable names = new NameTable();
    private final List<Master> masters = new ArrayList<>();

    Masters(Library library, Netlist netlist) {
        this.library = library;
        labels = netlist.nets().labels();
        offsets = netlist.offsets();
    }

    int count() {
        return masters.size();
    }

    Master get(int master) {
        return masters.get(master);
    }

    List<Macro> macros() {
        return masters.stream().map(Master::macro).toList();
    }

    /** Reads a macro's name, and gives its master's number. */
    int read(StatementLexer in) {
        int master = names.find(in.name());
        return master != NameTable.ABSENT ? master : add(in);
    }

    PinOffsets.Offset offset(int kind, int label) {
        PinOffsets.Offset known = offsets.get(kind, label);
        return known != null ? known : addOffset(kind, label);
    }

    private int add(StatementLexer in) {
        Slice name = in.token();
        int plus = name.indexOf('+');
        if (plus == 0) {
            throw in.error("this component names no macro");
        }
        if (plus > 0 && !library.defines(name.toString())) { // As in "INV+PLACED".
            in.shorten(plus);
        }
        int master = names.intern(name);
        if (master == masters.size()) {
            masters.add(Master.find(name.toString(), library));
        }
        return master;
    }

    private PinOffsets.Offset addOffset(int kind, int label) {
        Master master = masters.get(Cells.macroOf(kind));
        Orientation orientation = Cells.orientationOf(kind);
        Macro macro = master.macro();
        MacroPin pin = master.pins().find(labels.get(label).toString()).orElse(null);
        double x = pin == null ? macro.width() / 2 : pin.x();
        double y = pin == null ? macro.height() / 2 : pin.y();
        PinOffsets.Offset offset = new PinOffsets.Offset(
                kind,
                label,
                orientation.xInBox(x, y, macro.width(), macro.height()),
                orientation.yInBox(x, y, macro.width(), macro.height()),
                pin,
                pin == null && !master.isMissing());
        offsets.add(offset);
        return offset;
    }
}

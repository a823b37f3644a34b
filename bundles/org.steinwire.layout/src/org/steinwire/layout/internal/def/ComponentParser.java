package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Keywords;
import org.steinwire.layout.internal.model.Cells;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.text.StatementLexer;

/** Parses the records of the COMPONENTS section. */
final class ComponentParser {
    private final DefLexer def;
    private final StatementLexer in;
    private final Masters masters;
    private final NameTable unplaced;

    /** The names of components with no placement go to {@code unplaced}. */
    ComponentParser(DefLexer def, Masters masters, NameTable unplaced) {
        this.def = def;
        this.in = def.words();
        this.masters = masters;
        this.unplaced = unplaced;
    }

    /** Reads one component from after its "-", and says whether the batch is full. */
    boolean readRecord(ComponentBatch batch) {
        int index = batch.names.size();
        batch.names.add(def.objectName());
        batch.lines[index] = in.line();
        int master = masters.read(in);
        while (!def.atOptionEnd()) { // Before DEF 5.6, net names could follow.
            if (def.skipWord().is("(")) {
                throw in.error("a '+' is missing before this component's placement");
            }
        }
        Orientation orientation = null;
        while (def.nextOption()) {
            if (Keywords.isPlacement(in.token())) {
                batch.areFixed[index] = in.token().is("FIXED") || in.token().is("COVER");
                orientation = def.placement();
            } else {
                def.skipOption();
            }
        }
        if (orientation == null) {
            unplaced.intern(batch.names.get(index));
            batch.names.truncate(index);
        } else {
            batch.masters[index] = masters.get(master);
            batch.kinds[index] = Cells.kind(master, orientation);
            batch.xs[index] = def.x() / def.unitsPerMicron();
            batch.ys[index] = def.y() / def.unitsPerMicron();
        }
        return batch.names.isFull();
    }
}

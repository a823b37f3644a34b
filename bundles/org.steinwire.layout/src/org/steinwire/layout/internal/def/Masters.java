package org.steinwire.layout.internal.def;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.steinwire.layout.internal.lef.Library;
import org.steinwire.layout.internal.lef.Macro;
import org.steinwire.layout.internal.lef.Point;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.model.Orientation;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/**
 * The macros that a design uses. A cell's <em>kind</em> is its master and orientation in one int.
 *
 * <p>Where a pin lies in a cell depends only on the cell's kind and the pin's label. Each such offset is worked out
 * once and kept in an open-addressed table, which is small enough to stay in the cache.
 */
final class Masters {
    private static final int ORIENTATION_BITS = 3;
    private static final int FIRST_SLOT_BITS = 12;
    /** Random, so that no file can be written to make its pins collide. */
    private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

    /** A pin's distance from its cell's lower left corner. One that the macro lacks is at the centre. */
    record Offset(long key, double x, double y, boolean isUnknownPin) {}

    private final Library library;
    private final NameTable labels;
    private final NameTable names = new NameTable();
    private final List<Master> masters = new ArrayList<>();
    private Offset[] offsets = new Offset[1 << FIRST_SLOT_BITS];
    private int shift = Long.SIZE - FIRST_SLOT_BITS;
    private int offsetCount;

    Masters(Library library, NameTable labels) {
        this.library = library;
        this.labels = labels;
    }

    static int kind(int master, Orientation orientation) {
        return master << ORIENTATION_BITS | orientation.ordinal();
    }

    static int masterOf(int kind) {
        return kind >>> ORIENTATION_BITS;
    }

    static Orientation orientationOf(int kind) {
        return Orientation.of(kind & (1 << ORIENTATION_BITS) - 1);
    }

    int count() {
        return masters.size();
    }

    Master get(int master) {
        return masters.get(master);
    }

    /** Reads a macro's name, and gives its master's number. */
    int read(StatementLexer in) {
        int master = names.find(in.name());
        return master != NameTable.ABSENT ? master : add(in);
    }

    Offset offset(int kind, int label) {
        long key = IntColumn.pair(kind, label);
        Offset known = offsets[probe(key)];
        return known != null ? known : addOffset(key);
    }

    private int add(StatementLexer in) {
        Slice name = in.token();
        int plus = name.indexOf('+');
        if (plus == 0) {
            throw in.error("this component names no macro");
        }
        if (plus > 0 && library.find(name.toString()).isEmpty()) { // As in "INV+PLACED".
            in.shorten(plus);
        }
        int master = names.intern(name);
        if (master == masters.size()) {
            masters.add(Master.find(name.toString(), library));
        }
        return master;
    }

    private int probe(long key) {
        int slot = (int) (key * MULTIPLIER >>> shift);
        while (offsets[slot] != null && offsets[slot].key() != key) {
            slot = slot + 1 & offsets.length - 1;
        }
        return slot;
    }

    private Offset addOffset(long key) {
        if (++offsetCount > offsets.length / 4) {
            Offset[] former = offsets;
            offsets = new Offset[2 * former.length];
            shift--;
            for (Offset offset : former) {
                if (offset != null) {
                    offsets[probe(offset.key())] = offset;
                }
            }
        }
        Master master = masters.get(masterOf(IntColumn.high(key)));
        Orientation orientation = orientationOf(IntColumn.high(key));
        Macro macro = master.macro();
        Optional<Point> pin = macro.pins().find(labels.get(IntColumn.low(key)).toString());
        Point at = pin.orElse(macro.centre());
        Offset offset = new Offset(
                key,
                orientation.xInBox(at.x(), at.y(), macro.width(), macro.height()),
                orientation.yInBox(at.x(), at.y(), macro.width(), macro.height()),
                pin.isEmpty() && !master.isMissing());
        offsets[probe(key)] = offset;
        return offset;
    }
}

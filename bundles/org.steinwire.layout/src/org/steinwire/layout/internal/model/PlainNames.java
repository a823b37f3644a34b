package org.steinwire.layout.internal.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.steinwire.layout.internal.text.Slice;

/** Finds a finished design's nets, cells and top-level pins by their names, whether those are escaped or not. */
public final class PlainNames {
    private final Index nets;
    private final Index cells;
    private final Index ports;

    /** Made when it is first asked, as most designs never are. */
    private static final class Index {
        private final IntSupplier count;
        /** Null for a thing that is left out. */
        private final IntFunction<Slice> spelling;

        private final IntColumn firsts = new IntColumn();
        /** The things whose plain name an earlier one has, by their own spelling. */
        private final Map<String, Integer> twins = new HashMap<>();

        private NameTable names;

        Index(IntSupplier count, IntFunction<Slice> spelling) {
            this.count = count;
            this.spelling = spelling;
        }

        synchronized int find(String name) {
            if (names == null) {
                build();
            }
            int found = names.find(Slice.of(of(name)));
            return twins.getOrDefault(name, found == NameTable.ABSENT ? NameTable.ABSENT : firsts.get(found));
        }

        private void build() {
            NameTable table = new NameTable();
            for (int thing = 0; thing < count.getAsInt(); thing++) {
                Slice name = spelling.apply(thing);
                if (name == null) {
                    continue;
                }
                boolean isPlain = name.indexOf('\\') < 0 && name.isUtf8();
                if (table.intern(isPlain ? name : Slice.of(of(name.toString()))) == firsts.size()) {
                    firsts.add(thing);
                } else {
                    twins.putIfAbsent(name.toString(), thing);
                }
            }
            names = table;
        }
    }

    PlainNames(Nets nets, Cells cells) {
        this.nets = new Index(nets::count, nets.names()::get);
        this.cells = new Index(cells::count, cells.names()::get);
        ports = new Index(
                nets::pinCount, pin -> nets.isPort(pin) ? nets.labels().get(nets.label(pin)) : null);
    }

    /** The name without each backslash that escapes a mark. One before a letter or a digit escapes nothing. */
    public static String of(String name) {
        if (name.indexOf('\\') < 0) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) == '\\' && at + 1 < name.length() && !Character.isLetterOrDigit(name.charAt(at + 1))) {
                at++;
            }
            plain.append(name.charAt(at));
        }
        return plain.toString();
    }

    public int findNet(String name) {
        return nets.find(name);
    }

    public int findCell(String name) {
        return cells.find(name);
    }

    /** The number of the pin. */
    public int findPort(String name) {
        return ports.find(name);
    }
}

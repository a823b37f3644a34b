package org.steinwire.layout.internal.spef;

import java.util.function.ToIntFunction;
import org.steinwire.layout.internal.chip.Chip;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.WordLexer;

/** Finds the design's nets and cells by the names that a SPEF file gives them, through its map and its own marks. */
final class SpefNames {
    private final WordLexer in;
    private final Chip chip;
    private final NameTable indices = new NameTable();
    private final NameTable names = new NameTable();
    private final IntColumn nameOfIndex = new IntColumn();

    char divider = '/';
    /** Between a cell's name and its pin's. */
    char delimiter = ':';

    String busMarks = "[]";

    SpefNames(WordLexer in, Chip chip) {
        this.in = in;
        this.chip = chip;
    }

    /** Reads the entry of the name map whose index is the latest token. */
    void readEntry() {
        Slice index = in.token();
        if (indexLength(index, 0) != index.length()) {
            throw in.unexpected("an index such as *12");
        }
        if (indices.intern(index) < nameOfIndex.size()) {
            throw in.error(Cause.DUPLICATE, "the name map has " + index.quoted() + " already");
        }
        nameOfIndex.add(names.intern(in.require("the index's name")));
    }

    /** The latest token, with the name of each index in it. */
    String name() {
        Slice word = in.token();
        StringBuilder name = new StringBuilder();
        int from = 0;
        for (int at = 0; at < word.length(); at++) {
            int length = at == 0 || word.at(at - 1) != '\\' ? indexLength(word, at) : 0;
            if (length > 0) {
                int index = indices.find(word.part(at, at + length));
                if (index == NameTable.ABSENT) {
                    throw in.error(Cause.UNKNOWN_NAME, word.quoted() + " is not in the *NAME_MAP; the file is damaged");
                }
                name.append(word.part(from, at)).append(names.get(nameOfIndex.get(index)));
                Limit.TOKEN_BYTES.check(name.length());
                from = at + length;
            }
        }
        return name.append(word.part(from, word.length())).toString();
    }

    /** The net of this name, or -1. */
    int net(String name) {
        return find(name, chip::findNet);
    }

    /** The cell of a name such as "u1:A", or -1. */
    int cellOf(String pin) {
        int end = pin.lastIndexOf(delimiter);
        while (end > 0 && pin.charAt(end - 1) == '\\') {
            end = pin.lastIndexOf(delimiter, end - 1);
        }
        return end < 0 ? -1 : find(pin.substring(0, end), chip::findCell);
    }

    private int find(String name, ToIntFunction<String> finder) {
        String theirs = divider + busMarks;
        String ours = chip.divider() + chip.busBitChars();
        char[] translated = name.toCharArray();
        for (int at = 0; at < translated.length; at += translated[at] == '\\' ? 2 : 1) {
            int mark = theirs.indexOf(translated[at]);
            translated[at] = mark < 0 ? translated[at] : ours.charAt(mark);
        }
        int found = finder.applyAsInt(new String(translated));
        return found >= 0 ? found : finder.applyAsInt(name);
    }

    /** The length of the star and digits here, or 0. */
    private static int indexLength(Slice word, int from) {
        int end = from + 1;
        while (word.at(from) == '*' && end < word.length() && Character.isDigit(word.at(end))) {
            end++;
        }
        return end > from + 1 ? end - from : 0;
    }
}

package org.steinwire.layout.internal.def;

import java.util.Arrays;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/** One net's connections, held as text until its options have shown that it is no supply net. */
final class Connections {
    private byte[] text = new byte[256];
    /** For each connection: where its component's name starts, where its pin's starts, and its line. */
    private int[] fields = new int[48];

    private int fieldCount;
    private int textLength;
    private final Slice component = new Slice();
    private final Slice pin = new Slice();

    void clear() {
        fieldCount = 0;
        textLength = 0;
    }

    int size() {
        return fieldCount / 3;
    }

    /** Starts a connection, which {@link #addPin} completes. */
    void addComponent(Slice name) {
        Limit.PINS_PER_NET.check(size() + 1);
        if (fieldCount == fields.length) {
            fields = Arrays.copyOf(fields, 2 * fieldCount);
        }
        append(name);
    }

    void addPin(Slice name, int line) {
        append(name);
        fields[fieldCount++] = line;
    }

    Slice component(int connection) {
        return component.view(text, fields[3 * connection], fields[3 * connection + 1]);
    }

    Slice pin(int connection) {
        int end = connection + 1 < size() ? fields[3 * connection + 3] : textLength;
        return pin.view(text, fields[3 * connection + 1], end);
    }

    int line(int connection) {
        return fields[3 * connection + 2];
    }

    private void append(Slice name) {
        int needed = textLength + name.length() + Slice.PADDING;
        if (needed > text.length) {
            Limit.RECORD_BYTES.check(needed);
            text = Arrays.copyOf(text, 2 * needed);
        }
        fields[fieldCount++] = textLength;
        name.copyTo(text, textLength);
        textLength += name.length();
    }
}

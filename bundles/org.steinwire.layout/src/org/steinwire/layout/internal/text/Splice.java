package org.steinwire.layout.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;

/** A text with some stretches replaced. */
public final class Splice extends BulkInputStream {
    /** Replaces the bytes from one {@link Lexer#offset() offset} up to another with ASCII text. */
    public record Edit(long from, long to, String text) {}

    private static final Edit NONE = new Edit(Long.MAX_VALUE, Long.MAX_VALUE, "");

    private final InputStream source;
    private final Iterator<Edit> edits;
    private InputStream replacement = InputStream.nullInputStream();
    private Edit next = new Edit(0, 0, "");
    private long offset;

    /** The edits are in the text's order. */
    public Splice(InputStream source, List<Edit> edits) {
        this.source = source;
        this.edits = edits.iterator();
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        while (replacement.available() == 0 && offset == next.from()) {
            source.skipNBytes(next.to() - offset);
            offset = next.to();
            replacement = new ByteArrayInputStream(next.text().getBytes(StandardCharsets.US_ASCII));
            next = edits.hasNext() ? edits.next() : NONE;
        }
        if (replacement.available() > 0) {
            return replacement.read(target, at, length);
        }
        int count = source.read(target, at, (int) Math.min(length, next.from() - offset));
        offset += Math.max(count, 0);
        return count;
    }
}

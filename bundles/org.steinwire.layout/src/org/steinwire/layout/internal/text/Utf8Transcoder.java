package org.steinwire.layout.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Recodes UTF-16 or UTF-32 text as UTF-8, so that the lexer has one encoding to know. */
final class Utf8Transcoder extends BulkInputStream {
    private static final int BATCH_CHARS = 8192;

    private final Reader reader;
    private final char[] chars = new char[BATCH_CHARS + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Transcoder(InputStream bytes, Charset charset) {
        reader = new InputStreamReader(bytes, charset.newDecoder());
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            int count = reader.read(chars, 0, BATCH_CHARS);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                chars[count++] = (char) reader.read();
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

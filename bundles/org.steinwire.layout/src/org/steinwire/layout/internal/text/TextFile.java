package org.steinwire.layout.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.steinwire.layout.internal.files.Encodings;

/**
 * A file's text as bytes in which ASCII means ASCII: gunzipped, recoded if it is UTF-16 or UTF-32, and without a
 * byte-order mark. This is the one place that opens input.
 */
public final class TextFile extends BulkInputStream {
    /** Hears how many more bytes of the stored file were used. It may throw, to stop the reading. */
    public interface Listener {
        void advanced(long storedBytes);
    }

    /** Small files may compress as well as they like. */
    private static final long RATIO_CHECKED_FROM = 64L << 20;

    private static final int GZIP_BUFFER = 1 << 15;
    private static final byte[] GZIP_MARK = {0x1F, (byte) 0x8B};

    private final Path path;
    private final Listener listener;
    private final InputStream stored;
    private InputStream text;
    private Charset charset = StandardCharsets.UTF_8;
    private byte[] mark = {};
    private long storedBytes;
    private long reportedBytes;
    private long textBytes;

    public TextFile(Path path, Listener listener) {
        this.path = path;
        this.listener = listener;
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            String kind = Files.isDirectory(path)
                    ? "a folder; name the design file in it"
                    : "a pipe or device; save it to a file";
            throw new InputException(Cause.UNREADABLE, path, 0, "this is " + kind);
        }
        try {
            Limit.FILE_BYTES.check(Files.size(path));
            stored = Files.newInputStream(path);
        } catch (IOException e) {
            throw InputException.unreadable(path, 0, e);
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = text().read(target, offset, length);
        textBytes += Math.max(count, 0);
        Limit.FILE_BYTES.check(textBytes);
        if (textBytes > RATIO_CHECKED_FROM) {
            Limit.GZIP_RATIO.check(textBytes / storedBytes);
        }
        listener.advanced(storedBytes - reportedBytes);
        reportedBytes = storedBytes;
        return count;
    }

    @Override
    public void close() {
        try (stored) {
            if (text != null) {
                text.close();
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, 0, e);
        }
    }

    /** Writes a changed form of this file's text as the file's own is encoded, but not gzipped. */
    public void encodeAlike(InputStream changed, OutputStream out) throws IOException {
        text();
        out.write(mark);
        if (charset.equals(StandardCharsets.UTF_8)) {
            changed.transferTo(out);
        } else {
            Writer wide = new OutputStreamWriter(out, charset);
            new InputStreamReader(changed, StandardCharsets.UTF_8).transferTo(wide);
            wide.flush();
        }
    }

    private InputStream text() throws IOException {
        if (text == null) {
            text = decoded(gunzipped(new BufferedInputStream(new CountedBytes())));
        }
        return text;
    }

    private static InputStream gunzipped(InputStream bytes) throws IOException {
        boolean isGzip = startsWith(bytes, GZIP_MARK);
        return isGzip ? new BufferedInputStream(new GZIPInputStream(bytes, GZIP_BUFFER)) : bytes;
    }

    private InputStream decoded(InputStream bytes) throws IOException {
        Optional<Charset> wide = Encodings.wide(peek(bytes, Encodings.SIGNATURE_BYTES));
        charset = wide.orElse(charset);
        byte[] possibleMark = "\uFEFF".getBytes(charset);
        if (startsWith(bytes, possibleMark)) {
            mark = bytes.readNBytes(possibleMark.length);
        }
        return wide.isEmpty() ? bytes : new Utf8Transcoder(bytes, wide.get());
    }

    private static boolean startsWith(InputStream bytes, byte[] mark) throws IOException {
        return Arrays.equals(peek(bytes, mark.length), mark);
    }

    private static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] start = bytes.readNBytes(count);
        bytes.reset();
        return start;
    }

    private final class CountedBytes extends BulkInputStream {
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = stored.read(target, offset, length);
            storedBytes += Math.max(count, 0);
            return count;
        }

        /** Gzip asks this to learn whether another member follows. */
        @Override
        public int available() throws IOException {
            return stored.available();
        }
    }
}

package org.steinwire.analysis.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The text of a settings file, with the encoding that it must be saved in again.
 *
 * @param text with its byte-order mark, if it has one
 */
record SettingsText(String text, Charset charset) {
    static final SettingsText EMPTY = new SettingsText("", StandardCharsets.UTF_8);

    private static final int MOST_BYTES = 1 << 20;
    private static final String MARK = "\uFEFF";
    /** UTF-32 comes first, as its little-endian mark starts with UTF-16's. */
    private static final List<Charset> WIDE_CHARSETS = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** A line with its continuations joined, and the number of its first line. */
    record Line(int number, String text) {}

    static SettingsText read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than 1 MiB, the limit for settings");
            }
            Charset charset = charsetOf(bytes);
            return new SettingsText(new String(bytes, charset), charset);
        }
    }

    /** The lines that are neither blank nor comments. One that ends in a backslash goes on in the next. */
    List<Line> lines() {
        List<String> raw = text.replace(MARK, "")
                .replace('\u00a0', ' ')
                .lines()
                .map(String::strip)
                .toList();
        List<Line> lines = new ArrayList<>();
        int next = 0;
        while (next < raw.size()) {
            int number = next + 1;
            String part = raw.get(next++);
            if (!part.isEmpty() && !part.startsWith("#") && !part.startsWith("!")) {
                StringBuilder line = new StringBuilder();
                while (continues(part)) {
                    line.append(part, 0, part.length() - 1);
                    part = next < raw.size() ? raw.get(next++) : "";
                }
                lines.add(new Line(number, line.append(part).toString()));
            }
        }
        return lines;
    }

    /** The bytes of this text with one more line, in the same encoding and with the same line ending. */
    byte[] withLine(String line) throws IOException {
        if (!charset.newEncoder().canEncode(line)) {
            throw new IOException("its encoding cannot hold '" + line + "'; save it as UTF-8");
        }
        String ending = text.contains("\r\n") ? "\r\n" : "\n";
        boolean ended = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
        return (text + (ended ? "" : ending) + line + ending).getBytes(charset);
    }

    /** A backslash straight after a name ends a Windows folder instead. */
    private static boolean continues(String line) {
        return line.endsWith(" \\") || line.endsWith(",\\") || line.endsWith("=\\");
    }

    private static Charset charsetOf(byte[] bytes) {
        for (Charset charset : WIDE_CHARSETS) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length) {
                byte[] first = Arrays.copyOf(bytes, mark.length);
                // Without a mark, the zero bytes around the first character, which is ASCII, give the encoding away.
                if (Arrays.equals(first, mark) || new String(first, charset).matches("\\p{ASCII}")) {
                    return charset;
                }
            }
        }
        boolean isUtf8 =
                Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
        return isUtf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
    }
}

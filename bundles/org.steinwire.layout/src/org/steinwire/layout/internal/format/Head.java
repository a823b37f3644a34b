package org.steinwire.layout.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.TextFile;

/**
 * The start of a file, to tell its format by. Each byte is one char.
 *
 * @param text the first bytes, as they are
 * @param content the same without comments and blank lines; each line is stripped and ends in LF
 * @param isWhole whether the file has no more
 */
public record Head(String text, String content, boolean isWhole) {
    private static final int BYTES = 1 << 16;

    private static final int BYTES_PAST_COMMENTS = 1 << 22;
    /** Enough to hold a format's telling lines. */
    private static final int ENOUGH_CONTENT = 1 << 10;

    public static Head of(Path file) {
        Head head = of(file, BYTES);
        return head.isWhole || head.content.length() >= ENOUGH_CONTENT ? head : of(file, BYTES_PAST_COMMENTS);
    }

    private static Head of(Path file, int size) {
        try (TextFile in = new TextFile(file, storedBytes -> {})) {
            byte[] bytes = in.readNBytes(size);
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            return new Head(text, contentOf(text), bytes.length < size);
        } catch (IOException e) {
            throw InputException.unreadable(file, 0, e);
        }
    }

    /** A pattern that ignores letter case, and in which ^ and $ match at each line. */
    public static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.UNIX_LINES);
    }

    public boolean startsWith(Pattern pattern) {
        return pattern.matcher(content).lookingAt();
    }

    public boolean contains(Pattern pattern) {
        return pattern.matcher(content).find();
    }

    private static String contentOf(String text) {
        StringBuilder content = new StringBuilder();
        text.lines().forEach(line -> {
            int comment = line.startsWith("#") ? 0 : line.replace('\t', ' ').indexOf(" #");
            String kept = (comment < 0 ? line : line.substring(0, comment))
                    .replace("\u00c2\u00a0", " ")
                    .trim();
            if (!kept.isEmpty()) {
                content.append(kept).append('\n');
            }
        });
        return content.toString();
    }
}

package org.steinwire.layout.internal.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Tells a text's encoding from its bytes. */
public final class Encodings {
    /** How many of a text's first bytes {@link #wide} needs. */
    public static final int SIGNATURE_BYTES = 4;

    private Encodings() {}

    /** The encoding of a whole text: UTF-32, UTF-16 or UTF-8, or else {@link #legacy()}. */
    public static Charset of(byte[] text) {
        return wide(text).orElseGet(() -> isUtf8(text, 0, text.length) ? StandardCharsets.UTF_8 : legacy());
    }

    /** The code page that text is taken to be in when it is not Unicode. */
    public static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    /** UTF-16 or UTF-32, by the byte-order mark, or else by where the zeros lie around the first characters. */
    public static Optional<Charset> wide(byte[] start) {
        StringBuilder shape = new StringBuilder();
        for (int i = 0; i < Math.min(start.length, SIGNATURE_BYTES); i++) {
            int value = start[i] & 0xFF;
            shape.append(value == 0 ? '0' : value == 0xFF ? 'F' : value == 0xFE ? 'E' : value >= '\t' ? 'c' : '?');
        }
        String name = switch (shape.toString()) {
            case "FE00", "c000" -> "UTF-32LE";
            case "00EF", "000c" -> "UTF-32BE";
            case "c0c0" -> "UTF-16LE";
            case "0c0c" -> "UTF-16BE";
            default -> shape.indexOf("FE") == 0 ? "UTF-16LE" : shape.indexOf("EF") == 0 ? "UTF-16BE" : null;
        };
        return Optional.ofNullable(name).map(Charset::forName);
    }

    public static boolean isUtf8(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                byte[] recoded =
                        new String(bytes, from, to - from, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
                return Arrays.equals(recoded, 0, recoded.length, bytes, from, to);
            }
        }
        return true;
    }
}

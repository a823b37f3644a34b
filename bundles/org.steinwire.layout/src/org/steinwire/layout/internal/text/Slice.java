package org.steinwire.layout.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.steinwire.layout.internal.files.Encodings;

/**
 * A reusable view of some bytes of text, so that a token needs no object of its own.
 *
 * <p>The array always extends {@link #PADDING} bytes past the view, which lets it be read eight bytes at a time.
 */
public final class Slice {
    public static final int PADDING = Long.BYTES;
    /** The bits of a word that only bytes outside ASCII have. */
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST_QUOTATION = 60;

    private byte[] bytes;
    private int start;
    private int end;

    public Slice() {
        this(new byte[PADDING], 0);
    }

    private Slice(byte[] bytes, int length) {
        this.bytes = bytes;
        end = length;
    }

    /** The text in UTF-8. */
    public static Slice of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Slice of(byte[] text) {
        return new Slice(Arrays.copyOf(text, text.length + PADDING), text.length);
    }

    /** Eight bytes, the first in the lowest bits. */
    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    public Slice view(byte[] array, int from, int to) {
        if (bytes != array) { // Storing a reference costs a collector barrier, and the array seldom changes.
            bytes = array;
        }
        start = from;
        end = to;
        return this;
    }

    public void view(Slice other) {
        view(other.bytes, other.start, other.end);
    }

    /** Keeps the text of a slice that is about to move on. Only for a slice that never views another's array. */
    public void copy(Slice other) {
        end = other.length();
        if (bytes.length < end + PADDING) {
            bytes = new byte[2 * end + PADDING];
        }
        other.copyTo(bytes, 0);
    }

    /** The same text, in an array of its own. */
    public Slice copy() {
        return new Slice(Arrays.copyOfRange(bytes, start, end + PADDING), length());
    }

    public void copyTo(byte[] target, int at) {
        System.arraycopy(bytes, start, target, at, length());
    }

    public int length() {
        return end - start;
    }

    public byte at(int index) {
        return bytes[start + index];
    }

    /** Writes the bytes eight to a long, the first in the lowest bits, and fills the last long with zeros. */
    public void pack(long[] words, int at) {
        int to = at;
        int from = start;
        for (; end - from > Long.BYTES; from += Long.BYTES) {
            words[to++] = word(bytes, from);
        }
        if (from < end) {
            words[to] = word(bytes, from) & -1L >>> (Long.BYTES - (end - from)) * Byte.SIZE;
        }
    }

    /** The reverse of {@link #pack}. */
    public static Slice unpack(long[] words, int at, int length) {
        byte[] text = new byte[length + PADDING];
        for (int i = 0; i < length; i += Long.BYTES) {
            WORDS.set(text, i, words[at + i / Long.BYTES]);
        }
        return new Slice(text, length);
    }

    /** A new view of some of the bytes. */
    public Slice part(int from, int to) {
        return new Slice(bytes, 0).view(bytes, start + from, start + to);
    }

    public int indexOf(char wanted) {
        for (int i = start; i < end; i++) {
            if (bytes[i] == wanted) {
                return i - start;
            }
        }
        return -1;
    }

    /** Whether this is the upper-case keyword, in any letter case. */
    public boolean is(String keyword) {
        return end - start == keyword.length() && startsWith(keyword);
    }

    public boolean isAny(List<String> keywords) {
        for (String keyword : keywords) {
            if (is(keyword)) {
                return true;
            }
        }
        return false;
    }

    public boolean startsWith(String keyword) {
        if (end - start < keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if (upperCase(bytes[start + i]) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Changes the viewed bytes' ASCII letters to upper case. */
    public void makeUpperCase() {
        for (int i = start; i < end; i++) {
            bytes[i] = upperCase(bytes[i]);
        }
    }

    private static byte upperCase(byte letter) {
        return letter >= 'a' && letter <= 'z' ? (byte) (letter - ('a' - 'A')) : letter;
    }

    /** The value of a decimal number, or NaN if this is anything else. */
    public double toNumber() {
        return toNumber('.');
    }

    public double toNumber(char decimalMark) {
        return Numbers.parse(bytes, start, end, decimalMark);
    }

    public boolean isUtf8() {
        return Encodings.isUtf8(bytes, start, end);
    }

    /** The text in quotes, shortened and without control characters, for a message. */
    public String quoted() {
        return "'" + printable(toString()) + "'";
    }

    /** Users' text, made safe to show in a one-line message. */
    public static String printable(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return shown.replaceAll("\\p{Cc}", "?");
    }

    @Override
    public String toString() {
        return new String(bytes, start, length(), isUtf8() ? StandardCharsets.UTF_8 : Encodings.legacy());
    }
}

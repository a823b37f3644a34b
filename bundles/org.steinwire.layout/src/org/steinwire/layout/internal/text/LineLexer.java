package org.steinwire.layout.internal.text;

import java.io.ByteArrayOutputStream;

/** The lexer for formats with one record to a line. Blanks and colons separate fields; a name may hold colons. */
public final class LineLexer extends Lexer {
    private static final String LIST_MARKS = "()[],=";

    private final Slice kept = new Slice();
    private boolean started;

    public LineLexer(TextFile text) {
        super(text);
    }

    /** Drops the rest of this line and reads the first word of the next that has one; false at the end of the file. */
    public boolean nextLine() {
        if (started) {
            skipToLineEnd();
        }
        started = true;
        if (!skipBlanks(true)) {
            return false;
        }
        cut(wordEnd(position));
        return true;
    }

    /** Moves to a line that must be there. */
    public void requireLine(String what) {
        if (!nextLine()) {
            throw error("the file ends before " + what + "; it is cut short, or a count is wrong");
        }
    }

    /** Whether the word just read is this keyword. What follows a colon in the word is left as the next field. */
    public boolean isKey(String keyword) {
        if (token.length() > keyword.length() && token.at(keyword.length()) == ':' && token.startsWith(keyword)) {
            shorten(keyword.length());
        }
        return token.is(keyword);
    }

    /** Reads the line's next word, if it has one. */
    public boolean nextName() {
        if (!skipSeparators()) {
            return false;
        }
        cut(wordEnd(position));
        return true;
    }

    /** Reads the line's next field, if it has one. */
    public boolean nextField() {
        if (!nextName()) {
            return false;
        }
        int colon = token.indexOf(':');
        if (colon > 0) {
            shorten(colon);
        }
        return true;
    }

    /** Reads a field that must be there. */
    public void requireField(String what) {
        if (!nextField()) {
            throw error("the line ends before " + what);
        }
    }

    @Override
    public double number(String what) {
        requireField(what);
        return tokenAsNumber(what);
    }

    /** Passes over the marks of a list such as "= [(1, 2), (3, 4)]", and says whether the line has more. */
    public boolean skipListMarks() {
        while (skipSeparators()) {
            if (LIST_MARKS.indexOf(bytes[position]) < 0) {
                return true;
            }
            position++;
        }
        return false;
    }

    /** Reads the next number of such a list. */
    public double bracketedNumber(String what) {
        if (!skipListMarks()) {
            throw error("the line ends before " + what);
        }
        int end = position;
        while (blankLength(end) == 0 && LIST_MARKS.indexOf(bytes[end]) < 0) {
            end++;
        }
        cut(end);
        return tokenAsNumber(what);
    }

    /** Whether the latest token is the last on its line. It stays the latest. */
    public boolean isLastOnLine() {
        kept.copy(token);
        token.view(kept);
        return !skipSeparators();
    }

    /** Refuses anything more on this line. */
    public void endLine(String after) {
        if (nextField()) {
            throw unexpected("the line to end after " + after);
        }
    }

    /** The rest of the line as free text, without the quotes around it. */
    public String rest() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        if (skipSeparators()) {
            for (int next = take(); next >= 0; next = take()) {
                if (isLineEnd((byte) next)) {
                    started = false;
                    break;
                }
                text.write(next);
                Limit.TOKEN_BYTES.check(text.size());
            }
        }
        String rest = Slice.of(text.toByteArray()).toString().strip();
        int closing = rest.lastIndexOf('"');
        return rest.startsWith("\"") && closing > 0 ? rest.substring(1, closing) : rest;
    }

    private boolean skipSeparators() {
        while (skipBlanks(false)) {
            if (bytes[position] != ':') {
                return true;
            }
            position++;
        }
        return false;
    }
}

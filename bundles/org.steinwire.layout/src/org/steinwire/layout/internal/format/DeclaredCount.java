package org.steinwire.layout.internal.format;

import java.util.Locale;
import org.steinwire.layout.internal.text.LineLexer;

/** A line such as "NumNets : 12", which a file may leave out. */
public final class DeclaredCount {
    private final String keyword;
    private final String upperCaseKeyword;
    private long count;
    private int line;

    public DeclaredCount(String keyword) {
        this.keyword = keyword;
        upperCaseKeyword = keyword.toUpperCase(Locale.ROOT);
    }

    /** Reads the line that the lexer is on, if it is this one. */
    public boolean accept(LineLexer in) {
        if (!in.isKey(upperCaseKeyword)) {
            return false;
        }
        line = in.line();
        count = in.count("the value of " + keyword);
        return true;
    }

    public boolean is(long found) {
        return count == found;
    }

    public void warnIfWrong(Reading reading, LineLexer in, long found) {
        if (line > 0) {
            reading.checkCount(in, line, keyword, count, found);
        }
    }

    /** Refuses a file that has fewer, as it may be cut short. */
    public void check(Reading reading, LineLexer in, long found) {
        if (line > 0) {
            reading.checkOpenEndedCount(in, line, keyword, count, found);
        }
    }
}

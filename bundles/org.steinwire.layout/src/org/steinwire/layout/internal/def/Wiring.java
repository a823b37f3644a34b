package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Parses regular wiring into a list of points: the start and end of each segment, as pairs of x and y. */
final class Wiring {
    private final DefLexer def;
    private final StatementLexer in;

    Wiring(DefLexer def) {
        this.def = def;
        this.in = def.words();
    }

    static boolean isStart(Slice keyword) {
        return keyword.is("ROUTED") || keyword.is("FIXED") || keyword.is("COVER") || keyword.is("NOSHIELD");
    }

    /** Reads paths from after a starting keyword up to the net's next option. */
    void read(LongColumn ends) {

        startPath();
        while (!def.atOptionEnd()) {
            if (in.peek() == '(') {
                readSegment(ends);
                continue;
            }
            Slice word = def.skipWord();
            if (word.is("NEW") || isStart(word)) { // A subnet's wiring statements follow each other with no "+".
                startPath();
            } else if (word.is("VIRTUAL")) {
                readPoint();
            } else if (word.is("RECT")) {
                skipPatch();
            }
            // Anything else is a via, its orientation, a mask, a taper rule or a style: none has a length.
        }
    }

    /** Reads a SUBNET from after its keyword. Its pins are the net's own or virtual, so only its wiring counts.
     *
     * @return whether it has wiring */
    boolean readSubnet(LongColumn ends) {
        in.name();
        while (!def.atOptionEnd()) {
            if (in.accept('(')) {
                in.name();
                in.name();
                in.expect(')');
            } else if (isStart(def.skipWord())) {
                read(ends);
                return true;
            }
        }
        return false;
    }

    private void startPath() {
        def.forgetPoint();
        if (in.peek() != '(') { // DEF 5.3's NOSHIELD names no layer.
            in.name();
        }
    }

    private void readSegment(LongColumn ends) {
        boolean continuesPath = !Double.isNaN(def.x());
        long start = packedPoint();
        readPoint();
        long end = packedPoint();
        if (continuesPath && start != end) {
            Limit.WIRES.check(ends.size() / 2 + 1L);
            ends.add(start);
            ends.add(end);
        }
    }

    private void readPoint() {
        def.nextPoint();
        if (Double.isNaN(def.x() + def.y())) {
            throw in.error("a path cannot start with '*', which repeats the point before");
        }
        if (Math.abs(def.x()) > Integer.MAX_VALUE || Math.abs(def.y()) > Integer.MAX_VALUE) {
            throw in.error(Cause.LIMIT, "a wire's coordinate is over DEF's limit of 2,147,483,647 database units");
        }
    }

    private long packedPoint() {
        return IntColumn.pair((int) Math.rint(def.x()), (int) Math.rint(def.y()));
    }

    private void skipPatch() {
        in.expect('(');
        for (int corner = 0; corner < 4; corner++) {
            in.number("a patch's offset");
        }
        in.expect(')');
    }
}

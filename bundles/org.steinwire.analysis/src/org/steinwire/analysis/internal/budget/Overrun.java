package org.steinwire.analysis.internal.budget;

import org.steinwire.analysis.internal.text.Digits;
import org.steinwire.analysis.internal.text.Messages;
import org.steinwire.layout.Design;
import org.steinwire.layout.Diagnostic;

/**
 * A limit that is exceeded.
 *
 * @param net the offending net, or {@link #TOTAL} for the whole design
 * @param length what was estimated
 * @param limit what was allowed
 */
public record Overrun(int net, double length, double limit) {
    public static final int TOTAL = -1;

    /** Says what is exceeded and by how much, at the net's line in its file. */
    public Diagnostic describe(Design design) {
        String lengths = Digits.rounded(length) + " " + design.unit() + ", which is " + Digits.rounded(length - limit)
                + " over its budget of " + Digits.exact(limit);
        return net == TOTAL
                ? Messages.at(design.file(), 0, "the total wire length is " + lengths)
                : Messages.at(design.netFile(), design.netLine(net), "net " + design.netName(net) + " is " + lengths);
    }
}

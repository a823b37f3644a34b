package org.steinwire.analysis.internal.nets;

import java.util.OptionalDouble;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.text.Digits;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.text.Keys;

/** The short phrases that say what an estimate is of, above a table or a report. */
public final class Captions {
    private Captions() {}

    /** "364 nets, 1,122 pins", saying so where some of the design's nets are left out. */
    public static String size(Estimate estimate) {
        int all = estimate.design().netCount();
        String some = estimate.netCount() == all ? "" : Figures.count(estimate.netCount()) + " of ";
        return some + Figures.count(all, "net") + ", "
                + Figures.count(estimate.totals().pins(), "pin");
    }

    /** "rectilinear metric, fast solver", and any bound on the paths. */
    public static String method(Estimate estimate) {
        OptionalDouble stretch = estimate.maxStretch();
        return Keys.of(estimate.metric()) + " metric, " + Keys.of(estimate.solver()) + " solver"
                + (stretch.isPresent() ? ", stretch at most " + Digits.exact(stretch.getAsDouble()) : "");
    }
}

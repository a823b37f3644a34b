package org.steinwire.release;

import org.steinwire.analysis.Estimator;
import org.steinwire.layout.Design;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/** What the library makes of the sample design, to hold the installed products to. */
final class Sample {
    /** The workbench prints three decimals or more. */
    static final double TOLERANCE = 1e-3;

    private Sample() {}

    static double total(Metric metric) throws LayoutException {
        Design design = Layouts.read(Checkout.CURRENT.sampleFolder().resolve("sample.def"));
        return Estimator.of(Solver.FAST, metric).estimate(design).totals().steiner();
    }
}

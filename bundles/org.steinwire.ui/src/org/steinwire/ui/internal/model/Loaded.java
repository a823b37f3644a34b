package org.steinwire.ui.internal.model;

import java.util.Optional;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.nets.Captions;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.settings.Settings;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.index.LayoutIndex;

/**
 * A design that has been read, solved and indexed for drawing.
 *
 */
public record Loaded(Analysis analysis, LayoutIndex index) {
    /** The settings that hold without the choices made in the toolbar. */
    public Settings standing() {
        return analysis.setup().standing();
    }

    public Estimate estimate() {
        return analysis.estimate();
    }

    public Design design() {
        return analysis.design();
    }

    /** The run to set this one against when it replaces another, which had its own. Only the placement may differ. */
    Optional<Analysis> previousRun(Loaded replaced, Optional<Analysis> itsOwn) {
        Estimate earlier = replaced.estimate();
        if (!Captions.method(earlier).equals(Captions.method(estimate()))
                || !earlier.design().unit().equals(design().unit())
                || !replaced.analysis
                        .settings()
                        .filter()
                        .equals(analysis.settings().filter())) {
            return Optional.empty();
        }
        return earlier.totals().equals(estimate().totals()) ? itsOwn : Optional.of(replaced.analysis);
    }
}

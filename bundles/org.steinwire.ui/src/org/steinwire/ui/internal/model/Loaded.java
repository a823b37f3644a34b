package org.steinwire.ui.internal.model;

import org.steinwire.analysis.Estimate;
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
}

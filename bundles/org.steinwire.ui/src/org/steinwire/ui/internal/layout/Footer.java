package org.steinwire.ui.internal.layout;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.draw.Figures;
import org.steinwire.analysis.internal.nets.Captions;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.Texts;

/** The line under the drawing: what is shown and its totals, and the pointer's coordinates. */
final class Footer extends Composite {
    private final DesignModel model;
    private final CLabel summary;
    private final CLabel coordinates;

    Footer(Composite parent, DesignModel model) {
        super(parent, SWT.NONE);
        this.model = model;
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 0).applyTo(this);
        summary = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(summary);
        coordinates = new CLabel(this, SWT.RIGHT);
    }

    void showSummary() {
        summary.setText(model.loaded().map(this::describe).orElse(""));
        summary.setToolTipText(
                model.file().map(Path::toString).map(Texts::plain).orElse(null));
    }

    void showCoordinates(String text) {
        boolean resized =
                text.length() != Objects.toString(coordinates.getText(), "").length();
        coordinates.setText(text);
        if (resized) {
            layout();
        }
    }

    private String describe(Loaded loaded) {
        Estimate estimate = loaded.estimate();
        return Texts.plain(String.join(
                Texts.DOT,
                model.file().orElseThrow().getFileName() + (model.isBusy() ? " (updating\u2026)" : ""),
                Captions.size(estimate),
                "Steiner "
                        + Figures.length(
                                estimate.totals().steiner(), loaded.design().unit()),
                Captions.method(estimate)));
    }
}

package org.steinwire.ui.internal.summary;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.steinwire.analysis.Estimate;
import org.steinwire.render.internal.chart.Charts;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.model.Change;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.DesignView;

/** The MST vs Steiner view. */
public final class SummaryView extends DesignView {
    private final Background charting = Background.quiet("Charting the estimate");
    private ScrolledComposite scroller;
    private MethodBar method;
    private ChartsCanvas charts;
    private SolverTable solvers;

    @Override
    protected void createContent(Composite parent, IMemento savedState) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        method = new MethodBar(parent, model());
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scroller);
        charts = new ChartsCanvas(scroller, model());
        scroller.setContent(charts);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> fitCharts());
        scroller.addListener(SWT.Dispose, event -> charting.cancel());
        solvers = new SolverTable(parent, model()::choose);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(solvers);
    }

    @Override
    protected void changed(Change change) {
        if (change == Change.ESTIMATE) {
            charting.cancel();
            model().loaded()
                    .map(Loaded::estimate)
                    .ifPresentOrElse(this::chart, () -> charts.show(Optional.empty(), List.of()));
        }

        method.showChoices();
        solvers.show(model().selection().single());
        charts.redraw();
    }

    @Override
    protected void focusContent() {
        charts.setFocus();
    }

    private void chart(Estimate estimate) {
        charting.replace(progress -> Charts.all(estimate), all -> {
            charts.show(Optional.of(estimate), all);
            fitCharts();
        });
    }

    private void fitCharts() {
        scroller.setMinHeight(charts.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
}

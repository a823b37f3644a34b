package org.steinwire.ui.internal.summary;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.steinwire.ui.internal.commands.MetricHandler;
import org.steinwire.ui.internal.commands.SolverHandler;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.ChoiceHandler;

/** The choice of solver and metric, above the figures that they give. */
final class MethodBar extends Composite {
    private final DesignModel model;
    private final List<Runnable> updates = new ArrayList<>();

    MethodBar(Composite parent, DesignModel model) {
        super(parent, SWT.NONE);
        this.model = model;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 4)
                .spacing(8, 2)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        add("Solver", new SolverHandler());
        add("Metric", new MetricHandler());
    }

    void showChoices() {
        updates.forEach(Runnable::run);
    }

    private <E extends Enum<E>> void add(String title, ChoiceHandler<E> handler) {
        new Label(this, SWT.NONE).setText(title);
        Combo combo = new Combo(this, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(combo);
        handler.choices().forEach(choice -> combo.add(handler.label(choice)));
        combo.addListener(
                SWT.Selection, event -> handler.choose(model, handler.choices().get(combo.getSelectionIndex())));
        updates.add(() -> handler.current(model).ifPresent(choice -> combo.select(choice.ordinal())));
    }
}

package org.steinwire.ui.internal.commands;

import java.util.Optional;
import org.steinwire.solver.Metric;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.ChoiceHandler;

/** Estimates the design again in another metric. */
public final class MetricHandler extends ChoiceHandler<Metric> {
    public MetricHandler() {
        super(Metric.class);
    }

    @Override
    public String label(Metric choice) {
        return switch (choice) {
            case RECTILINEAR -> "Rectilinear";
            case EUCLIDEAN -> "Euclidean";
        };
    }

    @Override
    public Optional<Metric> current(DesignModel model) {
        return model.choices()
                .metric()
                .or(() -> model.loaded().flatMap(loaded -> loaded.standing().metric()));
    }

    @Override
    public void choose(DesignModel model, Metric choice) {
        model.choose(choice);
    }
}

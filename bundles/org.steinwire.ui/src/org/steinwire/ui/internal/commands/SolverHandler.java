package org.steinwire.ui.internal.commands;

import java.util.Optional;
import org.steinwire.solver.Solver;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.ChoiceHandler;

/** Estimates the design again with another solver. */
public final class SolverHandler extends ChoiceHandler<Solver> {
    public SolverHandler() {
        super(Solver.class);
    }

    @Override
    public String label(Solver choice) {
        return switch (choice) {
            case FAST -> "Fast";
            case BEST -> "Best";
            case NDD -> "Thesis (ndd)";
            case BEASLEY -> "Beasley";
        };
    }

    @Override
    public Optional<Solver> current(DesignModel model) {
        return model.choices()
                .solver()
                .or(() -> model.loaded().flatMap(loaded -> loaded.standing().solver()));
    }

    @Override
    public void choose(DesignModel model, Solver choice) {
        model.choose(choice);
    }
}

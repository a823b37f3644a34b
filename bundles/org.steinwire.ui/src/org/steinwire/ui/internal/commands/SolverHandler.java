package org.steinwire.ui.internal.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.solver.Solver;
import org.steinwire.ui.internal.Commands;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;

/** Estimates the design again with the solver that the command's parameter names. */
public final class SolverHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Commands.chooseRadio(event, Solver.class).ifPresent(model::choose);
    }
}

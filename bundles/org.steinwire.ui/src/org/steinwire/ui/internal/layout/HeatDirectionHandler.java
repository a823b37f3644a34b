package org.steinwire.ui.internal.layout;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.State;
import org.eclipse.ui.handlers.RadioState;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.ui.internal.Commands;
import org.steinwire.ui.internal.Preferences;

/** Chooses which wires the heat map counts, and shows it. */
public final class HeatDirectionHandler extends AbstractHandler {
    static State state() {
        return Commands.state("heatDirection", RadioState.STATE_ID);
    }

    static Direction direction() {
        return Preferences.parse(Direction.class, String.valueOf(state().getValue()))
                .orElse(Direction.BOTH);
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Commands.chooseRadio(event, Direction.class);
        Toggle.HEAT.set(true);
        return null;
    }
}

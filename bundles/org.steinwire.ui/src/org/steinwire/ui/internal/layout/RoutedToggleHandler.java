package org.steinwire.ui.internal.layout;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;

/** Shows or hides the routed wires of a design that has some. */
public final class RoutedToggleHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return model.loaded().filter(loaded -> loaded.design().isRouted()).isPresent();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        HandlerUtil.toggleCommandState(event.getCommand());
    }
}

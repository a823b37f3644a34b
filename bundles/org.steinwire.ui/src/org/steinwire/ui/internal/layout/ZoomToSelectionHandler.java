package org.steinwire.ui.internal.layout;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;

/** Fits the selected nets or cell into the drawing. */
public final class ZoomToSelectionHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return !model.selection().isEmpty();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        EstimateView.canvasFor(event).ifPresent(LayoutCanvas::showSelection);
    }
}

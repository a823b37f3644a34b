package org.steinwire.ui.internal.compare;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;

/** Compares the design with what its file held before it was rewritten. */
public final class PreviousRunHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return model.previousRun().isPresent();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) {
        CompareHandler.show(model.window().getActivePage(), List.of());
    }
}

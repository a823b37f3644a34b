package org.steinwire.ui.internal.steps;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.CheckedHandler;
import org.steinwire.ui.internal.part.Views;

/** Plays or pauses the Algorithm Steps view. */
public final class PlayHandler extends CheckedHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        if (Views.show(page, Ids.STEPS_VIEW, IWorkbenchPage.VIEW_VISIBLE).orElse(null) instanceof StepsView view) {
            view.player().togglePlay();
        }
    }

    @Override
    protected boolean isChecked(DesignModel model, Map<?, ?> parameters) {
        return Optional.ofNullable(model.window().getActivePage())
                .map(page -> page.findViewReference(Ids.STEPS_VIEW))
                .filter(part -> part.getView(false) instanceof StepsView view && view.isPlaying())
                .isPresent();
    }
}

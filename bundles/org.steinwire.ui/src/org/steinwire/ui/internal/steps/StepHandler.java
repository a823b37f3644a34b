package org.steinwire.ui.internal.steps;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.Views;

/** Steps the Algorithm Steps view back or forward, as the command says. */
public final class StepHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        if (Views.show(page, Ids.STEPS_VIEW, IWorkbenchPage.VIEW_VISIBLE).orElse(null) instanceof StepsView view) {
            String command = event.getCommand().getId();
            Player player = view.player();

            player.goTo(player.index() + (command.equals(Ids.command("stepBack")) ? -1 : 1));
        }
    }
}

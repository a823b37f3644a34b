package org.steinwire.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.model.WorkspaceFiles;
import org.steinwire.ui.internal.part.Views;

/** Shows the file that is selected, or else the one in the active editor. */
public final class EstimateHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        WorkspaceFiles.pathOf(HandlerUtil.getCurrentSelection(event))
                .or(() -> WorkspaceFiles.pathOf(HandlerUtil.getActiveEditorInput(event)))
                .ifPresent(file -> Views.estimate(page, file));
        return null;
    }
}

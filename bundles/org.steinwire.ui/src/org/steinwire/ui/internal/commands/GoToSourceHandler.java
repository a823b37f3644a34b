package org.steinwire.ui.internal.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.layout.Design;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.WorkspaceFiles;
import org.steinwire.ui.internal.part.DesignHandler;

/** Opens the line where the first selected net is defined. */
public final class GoToSourceHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return model.selection().nets().length > 0;
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Design design = model.loaded().orElseThrow().design();
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        WorkspaceFiles.openAt(
                page, design.netFile(), design.netLine(model.selection().nets()[0]));
    }
}

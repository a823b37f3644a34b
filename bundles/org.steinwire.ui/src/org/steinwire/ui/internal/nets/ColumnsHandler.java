package org.steinwire.ui.internal.nets;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.Views;

/** Lets the user choose the columns of the Nets view. */
public final class ColumnsHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        if (Views.show(page, Ids.NETS_VIEW, IWorkbenchPage.VIEW_VISIBLE).orElse(null) instanceof NetsView view) {
            new ColumnDialog(
                            view.getSite().getShell(),
                            view.columns(),
                            model.loaded().orElseThrow().analysis().table())
                    .open();
        }
    }
}

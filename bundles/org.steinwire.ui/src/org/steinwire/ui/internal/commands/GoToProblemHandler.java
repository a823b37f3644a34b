package org.steinwire.ui.internal.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.model.ProblemMarkers;

/** Opens the line of the selected problem. */
public final class GoToProblemHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        IMarker marker =
                Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IMarker.class);
        Optional.ofNullable(marker).ifPresent(problem -> ProblemMarkers.open(page, problem));
        return null;
    }
}

package org.steinwire.ui.internal.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the sample design. */
public final class OpenSampleHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        SampleProject.open(HandlerUtil.getActiveWorkbenchWindowChecked(event), SampleProject.usual());
        return null;
    }
}

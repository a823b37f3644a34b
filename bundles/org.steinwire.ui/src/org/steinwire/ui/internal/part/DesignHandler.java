package org.steinwire.ui.internal.part;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.model.DesignModel;

/** Handles a command on the active window's design, and is enabled only while there is one that it can act on. */
public abstract class DesignHandler extends AbstractHandler {
    protected abstract void execute(DesignModel model, ExecutionEvent event) throws ExecutionException;

    protected boolean canActOn(DesignModel model) {
        return model.loaded().isPresent();
    }

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<DesignModel> model = DesignModel.find(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        if (model.filter(this::canActOn).isPresent()) {
            execute(model.get(), event);
        }
        return null;
    }

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_WORKBENCH_WINDOW_NAME)
                        instanceof IWorkbenchWindow window
                && DesignModel.find(window).filter(this::canActOn).isPresent());
    }
}

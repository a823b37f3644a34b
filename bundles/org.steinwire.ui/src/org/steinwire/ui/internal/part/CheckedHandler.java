package org.steinwire.ui.internal.part;

import java.util.Map;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.steinwire.ui.internal.model.DesignModel;

/** Handles a command whose items show a check mark, each for the design of its own window. */
public abstract class CheckedHandler extends DesignHandler implements IElementUpdater {
    /** Whether the item with these command parameters is checked. */
    protected abstract boolean isChecked(DesignModel model, Map<?, ?> parameters);

    @Override
    @SuppressWarnings("rawtypes") // Eclipse declares it so.
    public final void updateElement(UIElement element, Map parameters) {
        element.setChecked(DesignModel.find(element.getServiceLocator().getService(IWorkbenchWindow.class))
                .filter(model -> isChecked(model, parameters))
                .isPresent());
    }
}

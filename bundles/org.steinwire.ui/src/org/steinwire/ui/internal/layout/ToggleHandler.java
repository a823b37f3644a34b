package org.steinwire.ui.internal.layout;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Toggle;
import org.steinwire.ui.internal.part.CheckedHandler;

/** Flips the {@link Toggle} that plugin.xml names after this class. */
public final class ToggleHandler extends CheckedHandler implements IExecutableExtension {
    private Toggle toggle;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        toggle = Toggle.valueOf((String) data);
    }

    @Override
    protected boolean canActOn(DesignModel model) {
        return switch (toggle) {
            case ROUTED ->
                model.loaded().filter(loaded -> loaded.design().isRouted()).isPresent();
            case PREDICTED, DEMAND ->
                model.loaded()
                        .filter(loaded -> loaded.unpredictable().isEmpty())
                        .isPresent();
            default -> true;
        };
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) {
        model.switches().set(toggle, !model.switches().isOn(toggle));
    }

    @Override
    protected boolean isChecked(DesignModel model, Map<?, ?> parameters) {
        return model.switches().isOn(toggle) && canActOn(model);
    }
}

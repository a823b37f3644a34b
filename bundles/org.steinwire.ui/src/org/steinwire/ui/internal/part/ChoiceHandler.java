package org.steinwire.ui.internal.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.ui.handlers.RadioState;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.model.DesignModel;

/** Handles a command that chooses one constant of an enum. Quick Access offers each by its label. */
public abstract class ChoiceHandler<E extends Enum<E>> extends CheckedHandler implements IParameterValues {
    private final Class<E> type;

    protected ChoiceHandler(Class<E> type) {
        this.type = type;
    }

    /** What the choice is called in a menu. */
    public abstract String label(E choice);

    /** The choice that holds for a window's design. */
    public abstract Optional<E> current(DesignModel model);

    public abstract void choose(DesignModel model, E choice);

    public final List<E> choices() {
        return List.of(type.getEnumConstants());
    }

    @Override
    public final Map<String, String> getParameterValues() {
        return choices().stream().collect(Collectors.toMap(this::label, Keys::of));
    }

    @Override
    protected final void execute(DesignModel model, ExecutionEvent event) {
        Preferences.parse(type, event.getParameter(RadioState.PARAMETER_ID)).ifPresent(choice -> choose(model, choice));
    }

    @Override
    protected final boolean isChecked(DesignModel model, Map<?, ?> parameters) {
        return current(model)
                .filter(choice -> Keys.of(choice).equals(parameters.get(RadioState.PARAMETER_ID)))
                .isPresent();
    }
}

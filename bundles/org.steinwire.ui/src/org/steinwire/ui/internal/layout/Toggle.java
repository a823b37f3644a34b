package org.steinwire.ui.internal.layout;

import org.eclipse.core.commands.State;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.steinwire.ui.internal.Commands;

/** The view's switches. Each is the state of a command, which its tool items and menu items show. */
enum Toggle {
    MST("showMst"),
    STEINER("showSteiner"),
    ROUTED("showRouted"),
    HEAT("showHeat"),
    SIDE_BY_SIDE("sideBySide"),
    WHAT_IF("whatIf"),
    PIN("pin");

    private final String command;

    Toggle(String command) {
        this.command = command;
    }

    /** The command's short name, which is also the switch's key in the view's saved state. */
    String command() {
        return command;
    }

    State state() {
        return Commands.state(command, RegistryToggleState.STATE_ID);
    }

    boolean isOn() {
        return Boolean.TRUE.equals(state().getValue());
    }

    void set(boolean on) {
        state().setValue(on);
    }
}

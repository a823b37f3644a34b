package org.steinwire.ui.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.State;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RadioState;
import org.eclipse.ui.services.IServiceLocator;
import org.steinwire.analysis.internal.text.Keys;

/** Runs and handles this bundle's commands, which are named here without their common prefix. */
public final class Commands {
    private Commands() {}

    /** Runs a command as a menu item would. */
    public static void run(IServiceLocator site, String name) {
        try {
            site.getService(IHandlerService.class).executeCommand(Ids.command(name), null);
        } catch (CommandException problem) {
            ILog.of(Commands.class).error("The command " + name + " failed", problem);
        }
    }

    /** Handles a command, given by its full id, for as long as the site's part is active. */
    public static void handle(IServiceLocator site, String id, Runnable action) {
        site.getService(IHandlerService.class).activateHandler(id, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    /** Marks the radio item that has been chosen, and returns the constant that its parameter names. */
    public static <E extends Enum<E>> Optional<E> chooseRadio(ExecutionEvent event, Class<E> type)
            throws ExecutionException {
        Optional<E> choice = Preferences.parse(type, event.getParameter(RadioState.PARAMETER_ID));
        if (choice.isPresent()) {
            HandlerUtil.updateRadioState(event.getCommand(), Keys.of(choice.get()));
        }
        return choice;
    }

    /** The state that a command's menu items and tool items show. */
    public static State state(String name, String stateId) {
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        return commands.getCommand(Ids.command(name)).getState(stateId);
    }
}

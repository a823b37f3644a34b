package org.steinwire.ui.internal.model;

/** A switch of the drawing. Each window has its own {@link Switches}. */
public enum Toggle {
    MST("showMst"),
    STEINER("showSteiner"),
    PREDICTED("showPredicted"),
    ROUTED("showRouted"),
    HEAT("showHeat"),
    /** The heat map shows the Steiner trees' demand, even where track use is known. */
    DEMAND("showDemand"),
    SIDE_BY_SIDE("sideBySide"),
    WHAT_IF("whatIf"),
    PIN("pin");

    private final String command;

    Toggle(String command) {
        this.command = command;
    }

    /** The short name of the command that flips it, which is also its key in the view's saved state. */
    public String command() {
        return command;
    }
}

package org.steinwire.ui.internal.start;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Takes every request for help on a display, and runs an action in its place. */
record HelpKey(Display display, Runnable action) implements Listener {
    void install() {
        display.addFilter(SWT.Help, this);
        display.addFilter(SWT.KeyDown, this);
    }

    @Override
    public void handleEvent(Event event) {
        // GTK asks for help only on Shift+F1, and sends a plain F1 as a key.
        if (event.type == SWT.Help || Util.isGtk() && event.keyCode == SWT.F1 && event.stateMask == 0) {
            event.type = SWT.None;
            action.run();
        }
    }
}

package org.steinwire.ui.internal.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void reportsALeakedImageButNotADisposedOne() {
        Watchdog watchdog = new Watchdog();
        Image leaked = new Image(Display.getCurrent(), 1, 1);
        new Image(Display.getCurrent(), 1, 1).dispose();
        List<String> faults = watchdog.stop();
        leaked.dispose();

        assertEquals(1, faults.size(), faults::toString);
        assertTrue(faults.get(0).startsWith("leaked: Image"), faults::toString);
    }

    @Test
    void reportsAnErrorInTheLog() {
        Watchdog watchdog = new Watchdog();
        ILog.of(Watchdog.class).error("This error is logged on purpose, to test the watchdog");

        assertEquals(1, watchdog.stop().size());
    }
}

package org.steinwire.ui.internal.part;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ItemLineTest {
    private final Shell shell = new Shell(Display.getCurrent());
    private final GC gc = new GC(shell);

    @AfterEach
    void dispose() {
        gc.dispose();
        shell.dispose();
    }

    @Test
    void aFigureIsShownWholeOrNotAtAll() {
        ItemLine line = ItemLine.ofFigures(shell, SWT.LEFT);
        String count = "636 of 2,395 nets";
        String text = count + Texts.DOT + "Steiner 687,085";

        assertEquals(count, line.shortenText(gc, text, gc.textExtent(count).x));
        assertEquals("", line.shortenText(gc, text, gc.textExtent(count).x - 1));
    }

    @Test
    void aLongNameLosesItsMiddle() {
        String name = "core/decoder/address[5]";
        String shown = new ItemLine(shell, SWT.LEFT).shortenText(gc, name, gc.textExtent(name).x * 2 / 3);

        assertTrue(shown.matches("core.*\\.\\.\\..*5]"), shown);
    }
}

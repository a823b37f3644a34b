package org.steinwire.ui.internal.part;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** A one-line summary that, when it is too narrow, drops whole items from its end. Its tooltip then has them all. */
public final class ItemLine extends CLabel {
    public ItemLine(Composite parent, int alignment) {
        super(parent, alignment);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(this);
    }

    /** Shows the items, the most important first. */
    public void show(List<String> items) {
        setText(Texts.plain(String.join(Texts.DOT, items)));
    }

    /** A label's own shortening cuts the middle out of the text, and could join the halves of two figures. */
    @Override
    protected String shortenText(GC gc, String text, int width) {
        String rest = text;
        while (gc.textExtent(rest, SWT.DRAW_MNEMONIC).x > width && rest.contains(Texts.DOT)) {
            rest = rest.substring(0, rest.lastIndexOf(Texts.DOT));
        }
        return gc.textExtent(rest, SWT.DRAW_MNEMONIC).x > width ? super.shortenText(gc, rest, width) : rest;
    }
}

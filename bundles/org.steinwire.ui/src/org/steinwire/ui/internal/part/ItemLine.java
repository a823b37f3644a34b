package org.steinwire.ui.internal.part;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** A one-line summary that, when it is too narrow, drops whole items from its end. Its tooltip then has them all. */
public final class ItemLine extends CLabel {
    private final boolean startsWithName;

    /** A line that starts with a name, which loses its middle where it does not fit alone. */
    public ItemLine(Composite parent, int alignment) {
        this(parent, alignment, true);
    }

    private ItemLine(Composite parent, int alignment, boolean startsWithName) {
        super(parent, alignment);
        this.startsWithName = startsWithName;
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(this);
    }

    /** A line of figures alone, each of which is shown whole or not at all. */
    public static ItemLine ofFigures(Composite parent, int alignment) {
        return new ItemLine(parent, alignment, false);
    }

    /** Shows the items, the most important first. */
    public void show(List<String> items) {
        setText(Texts.plain(String.join(Texts.DOT, items)));
    }

    /** A label's own shortening cuts the middle out of the text, and could join the halves of two figures. */
    @Override
    protected String shortenText(GC gc, String text, int width) {
        Predicate<String> fits = line -> gc.textExtent(line, SWT.DRAW_MNEMONIC).x <= width;
        String rest = Texts.leadingItems(text, fits);
        if (fits.test(rest)) {
            return rest;
        }
        return startsWithName ? super.shortenText(gc, rest, width) : "";
    }
}

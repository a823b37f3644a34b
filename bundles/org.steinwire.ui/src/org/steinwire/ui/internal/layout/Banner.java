package org.steinwire.ui.internal.layout;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.ui.internal.canvas.PainterCanvas;
import org.steinwire.ui.internal.part.Texts;

/** One line above the drawing that nobody should miss: an icon, a message, and links. It takes no room while hidden. */
final class Banner extends Composite {
    private static final double TINT = 0.2;
    private static final int LONGEST_MESSAGE = 240;

    private final ToIntFunction<Palette> hue;
    private final Label message;
    private final Link links;

    Banner(Composite parent, Image icon, ToIntFunction<Palette> hue, Consumer<String> onLink) {
        super(parent, SWT.NONE);
        this.hue = hue;
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 5)
                .spacing(8, 0)
                .applyTo(this);
        setVisible(false);
        new Label(this, SWT.NONE).setImage(icon);
        message = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(message);
        links = new Link(this, SWT.NONE);
        links.addListener(SWT.Selection, event -> onLink.accept(event.text));
        // The theme would paint over the tint.
        controls().forEach(control -> control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE));
        addListener(SWT.Paint, event -> tint());
    }

    void show(String text, String markup) {
        message.setText(
                Texts.plain(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "\u2026" : text));
        links.setText(markup);
        tint();
        setShown(true);
    }

    void hide() {
        if (getVisible()) {
            setShown(false);
        }
    }

    private void setShown(boolean shown) {
        setVisible(shown);
        ((GridData) getLayoutData()).exclude = !shown;
        getParent().layout(new Control[] {message, links});
    }

    private void tint() {
        Palette palette = PainterCanvas.paletteOn(getParent());
        Color background = PainterCanvas.color(Colors.mix(palette.background(), hue.applyAsInt(palette), TINT));
        if (!background.equals(getBackground())) {
            controls().forEach(control -> {
                control.setBackground(background);
                control.setForeground(PainterCanvas.color(palette.text()));
            });
            links.setLinkForeground(PainterCanvas.color(palette.steiner()));
        }
    }

    private Stream<Control> controls() {
        return Stream.concat(Stream.of(this), Arrays.stream(getChildren()));
    }
}

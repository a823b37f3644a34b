package org.steinwire.ui.internal.canvas;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.steinwire.analysis.internal.draw.Align;
import org.steinwire.analysis.internal.draw.Painter;
import org.steinwire.analysis.internal.draw.Sketch;
import org.steinwire.analysis.internal.draw.TextStyle;
import org.steinwire.analysis.internal.draw.Viewport;
import org.steinwire.solver.SteinerTree;

/** A canvas that shows the trees of one net on their own, or a message while it has none. */
public final class SketchCanvas extends ViewportCanvas {
    private List<SteinerTree> subject = List.of();
    private Consumer<Sketch> drawing = sketch -> {};

    public SketchCanvas(Composite parent, String accessibleName) {
        super(parent);
        setAccessibleName(accessibleName);
    }

    /** Fits these trees into the canvas. */
    public void lookAt(List<SteinerTree> trees) {
        subject = trees;
        showAll();
    }

    /** Changes what is drawn, and keeps the viewport. */
    public void draw(Consumer<Sketch> painting) {
        drawing = painting;
        redraw();
    }

    public void say(String message) {
        lookAt(List.of());
        draw(sketch -> sketch.painter()
                .text(
                        message,
                        sketch.view().width() / 2.0,
                        sketch.view().height() / 2.0,
                        Align.CENTER,
                        TextStyle.NORMAL,
                        palette().mutedText()));
    }

    @Override
    protected Viewport fitAll(int width, int height) {
        return Sketch.fit(subject, width, height);
    }

    @Override
    protected void escaped() {
        showAll();
    }

    @Override
    protected void paint(Painter painter, int width, int height) {
        drawing.accept(new Sketch(painter, viewport(), palette()));
    }
}

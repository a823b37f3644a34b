package org.steinwire.ui.internal.canvas;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.TextStyle;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.render.internal.tree.TreeDrawing;
import org.steinwire.solver.SteinerTree;

/** A canvas that shows the trees of one net on their own, or a message while it has none. */
public final class SketchCanvas extends ViewportCanvas {
    private List<SteinerTree> subject = List.of();
    private Consumer<TreeDrawing> drawing = canvas -> {};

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
    public void draw(Consumer<TreeDrawing> painting) {
        drawing = painting;
        redraw();
    }

    public void say(String message) {
        lookAt(List.of());
        draw(canvas -> canvas.painter()
                .text(
                        message,
                        canvas.view().width() / 2.0,
                        canvas.view().height() / 2.0,
                        Align.CENTER,
                        TextStyle.NORMAL,
                        palette().mutedText()));
    }

    @Override
    protected Viewport fitAll(int width, int height) {
        return TreeDrawing.fit(subject, width, height);
    }

    @Override
    protected void escaped() {
        showAll();
    }

    @Override
    protected void paint(Painter painter, int width, int height) {
        drawing.accept(new TreeDrawing(painter, viewport(), palette()));
    }
}

package org.steinwire.render.internal.scene;

import java.util.List;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.ShiftedPainter;
import org.steinwire.render.internal.paint.Viewport;

/** A layout drawing that is ready to paint: one pane, or two side by side. It is immutable and quick to paint. */
public final class Frame {
    private final Scene scene;
    private final Viewport view;
    private final List<PreparedView> panes;

    Frame(Scene scene, Viewport view, List<PreparedView> panes) {
        this.scene = scene;
        this.view = view;
        this.panes = panes;
    }

    public Scene scene() {
        return scene;
    }

    /** The viewport that each pane was made for. */
    public Viewport viewport() {
        return view;
    }

    /** The large rasters that painting will ask for, so that a back end can convert them ahead of time. */
    public List<Raster> rasters() {
        return panes.stream().flatMap(pane -> pane.rasters().stream()).toList();
    }

    /** Paints the frame. If the viewport has moved since, what the frame holds moves with it until the next is ready. */
    public void paint(Painter painter, Viewport now) {
        if (panes.size() == 1) {
            panes.get(0).paint(painter, now);
            return;
        }
        // A moved pane would spill into its neighbour.
        panes.get(0).paint(painter, view);
        panes.get(1).paint(new ShiftedPainter(painter, view.width(), 0), view);
        painter.line(
                view.width(),
                0,
                view.width(),
                view.height(),
                Pen.solid(scene.palette().mutedText(), 1));
    }

    /** What is under a pixel of the picture that {@link #paint} gives for this viewport. */
    public Hit hit(Viewport now, double x, double y) {
        if (panes.size() == 1) {
            return panes.get(0).hit(now, x, y);
        }
        return x < view.width() ? panes.get(0).hit(view, x, y) : panes.get(1).hit(view, x - view.width(), y);
    }
}

package org.steinwire.ui.internal.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.steinwire.render.internal.paint.Viewport;

/**
 * A canvas that looks at part of a plane. The wheel zooms at the pointer, a drag pans, and so do the arrow keys. Until the
 * user moves it, the viewport keeps fitting its subject as the canvas changes size.
 */
public abstract class ViewportCanvas extends PainterCanvas {
    /** The factor of one step of zoom from a key or a command. */
    public static final double ZOOM_STEP = 1.5;

    private static final double ZOOM_PER_WHEEL_LINE = 1.08;
    private static final double FURTHEST = 0.2;
    /** Beyond this, the stored coordinates would be coarser than a pixel. */
    private static final double CLOSEST = 10_000;

    private static final int DRAG_THRESHOLD = 4;
    private static final double KEY_PAN_SHARE = 0.1;

    private Fit fit = this::fitAll;
    private Point pressed;
    private Point last;
    private Drag drag;

    /** Gives the viewport for a size in pixels. */
    public interface Fit {
        Viewport into(int width, int height);
    }

    /** What a drag with the first button does. */
    public interface Drag {
        void moveTo(int x, int y);

        /** Ends the drag, for good or because the user pressed Escape. */
        default void end(boolean accepted) {}
    }

    protected ViewportCanvas(Composite parent) {
        super(parent);
        addListener(SWT.Resize, event -> viewportChanged());
        addListener(
                SWT.MouseVerticalWheel, event -> zoomAt(event.x, event.y, Math.pow(ZOOM_PER_WHEEL_LINE, event.count)));
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** The viewport that shows everything. */
    protected abstract Viewport fitAll(int width, int height);

    protected void viewportChanged() {
        redraw();
    }

    /** The first button was pressed and released without a drag. */
    protected void clicked(Event event) {
        // A plain viewer has nothing to pick.
    }

    /** Escape was pressed outside a drag. */
    protected void escaped() {
        // A plain viewer has nothing to let go of.
    }

    /** What a drag from this pixel does instead of panning, if anything. */
    protected Optional<Drag> dragFrom(int x, int y) {
        return Optional.empty();
    }

    /** How many panes share the canvas's width, each showing the same viewport. */
    protected int paneCount() {
        return 1;
    }

    /** The viewport of each pane. */
    public final Viewport viewport() {
        Rectangle area = getClientArea();
        return fit.into(Math.max(1, area.width / paneCount()), Math.max(1, area.height));
    }

    /** Whether the user has panned or zoomed since the canvas last showed everything. */
    public final boolean hasMoved() {
        Viewport view = viewport();
        return !view.equals(fitAll(view.width(), view.height()));
    }

    public final void show(Fit subject) {
        fit = subject;
        viewportChanged();
    }

    public final void showAll() {
        show(this::fitAll);
    }

    public final void zoom(double factor) {
        Viewport view = viewport();
        zoomAt(view.width() / 2.0, view.height() / 2.0, factor);
    }

    protected final boolean isDragging() {
        return drag != null;
    }

    private void zoomAt(double x, double y, double factor) {
        Viewport view = viewport();
        double whole = fitAll(view.width(), view.height()).scale();
        double scale = Math.max(whole * FURTHEST, Math.min(whole * CLOSEST, view.scale() * factor));
        show(view.zoomedAt(x % view.width(), y, scale / view.scale())::resized);
    }

    private void pan(double right, double down) {
        show(viewport().panned(right, down)::resized);
    }

    private void press(Event event) {
        setFocus();
        if (event.button <= 2 && drag == null) {
            pressed = new Point(event.x, event.y);
            last = pressed;
        }
    }

    private void move(Event event) {
        if (pressed == null || (event.stateMask & SWT.BUTTON_MASK) == 0) {
            return;
        }
        if (drag == null && Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD) {
            Drag panning = (x, y) -> pan(x - last.x, y - last.y);
            drag = (event.stateMask & SWT.BUTTON1) == 0
                    ? panning
                    : dragFrom(pressed.x, pressed.y).orElse(panning);
            setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
        }
        if (drag != null) {
            drag.moveTo(event.x, event.y);
            last = new Point(event.x, event.y);
        }
    }

    private void release(Event event) {
        if (drag == null && pressed != null && event.button == 1) {
            clicked(event);
        }
        endDrag(true);
    }

    private void endDrag(boolean accepted) {
        Drag ended = drag;
        drag = null;
        pressed = null;
        if (ended != null) {
            setCursor(null);
            ended.end(accepted);
        }
    }

    private void key(Event event) {
        Viewport view = viewport();
        double step =
                Math.min(view.width(), view.height()) * KEY_PAN_SHARE * ((event.stateMask & SWT.SHIFT) == 0 ? 1 : 5);
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> pan(step, 0);
            case SWT.ARROW_RIGHT -> pan(-step, 0);
            case SWT.ARROW_UP -> pan(0, step);
            case SWT.ARROW_DOWN -> pan(0, -step);
            case SWT.ESC -> escape();
            default -> {
                // Other keys belong to key bindings.
            }
        }
    }

    private void escape() {
        if (drag != null) {
            endDrag(false);
        } else {
            escaped();
        }
    }
}

package org.steinwire.ui.internal.layout;

import java.util.function.Supplier;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.ui.internal.canvas.ViewportCanvas;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Move;

/** Drags a cell or a pin: its nets follow the pointer, and letting go makes the move an undoable step. */
final class MoveDrag implements ViewportCanvas.Drag {
    /** In a cell less high than this many pixels, the pins cannot be told from the cell. */
    static final int SMALLEST_OPEN_CELL = 30;

    private final DesignModel model;
    private final Design design;
    private final Supplier<Viewport> viewport;
    private final double startX;
    private final double startY;
    private Move move;

    /** Starts at a pixel. The viewport may change under way, when the wheel is turned. */
    MoveDrag(DesignModel model, Move.Subject subject, int index, Supplier<Viewport> viewport, int x, int y) {
        this.model = model;
        this.design = model.loaded().orElseThrow().design();
        this.viewport = viewport;
        startX = viewport.get().designX(x);
        startY = viewport.get().designY(y);
        move = new Move(subject, index, 0, 0);
    }

    @Override
    public void moveTo(int x, int y) {
        Viewport view = viewport.get();
        move = new Move(move.subject(), move.index(), view.designX(x) - startX, view.designY(y) - startY);
        if (isSameDesign()) {
            model.whatIf().preview(move);
        }
    }

    @Override
    public void end(boolean accepted) {
        if (accepted && isSameDesign()) {
            model.whatIf().commit(move);
        } else {
            model.whatIf().dropPreview();
        }
    }

    /** The file may be read again during the drag. */
    private boolean isSameDesign() {
        return model.loaded().filter(loaded -> loaded.design() == design).isPresent();
    }
}

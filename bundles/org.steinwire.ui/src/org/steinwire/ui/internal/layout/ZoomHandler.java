package org.steinwire.ui.internal.layout;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.canvas.ViewportCanvas;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;

/** Zooms the drawing in, out, or to the whole design, whichever its command says. */
public final class ZoomHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        String command = event.getCommand().getId();
        EstimateView.canvasFor(event).ifPresent(canvas -> {
            if (command.equals(Ids.command("fit"))) {
                canvas.showAll();
            } else {
                canvas.zoom(
                        command.equals(Ids.command("zoomIn"))
                                ? ViewportCanvas.ZOOM_STEP
                                : 1 / ViewportCanvas.ZOOM_STEP);
            }
        });
    }
}

package org.steinwire.ui.internal.layout;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.render.internal.export.LayoutPicture;
import org.steinwire.render.internal.scene.DrawingOptions;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.ExportFormat;

/** Exports the estimate. A picture has the drawing's overlays, and shows the selected nets or else the whole design. */
public final class ExportHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Loaded loaded = model.loaded().orElseThrow();
        DrawingOptions options =
                EstimateView.canvasFor(event).map(LayoutCanvas::options).orElse(DrawingOptions.DEFAULT);
        LayoutPicture picture =
                new LayoutPicture(loaded.index(), options, model.selection().nets());
        ExportFormat.export(
                event,
                List.of(ExportFormat.values()),
                new ExportFormat.Subject(loaded.analysis(), loaded.estimate().nets(), picture));
    }
}

package org.steinwire.ui.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.render.internal.export.HtmlReport;
import org.steinwire.render.internal.export.LayoutPicture;
import org.steinwire.render.internal.export.PictureFormat;
import org.steinwire.render.internal.scene.DrawingOptions;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.Export;

/** Exports the estimate. A picture has the drawing's overlays, and shows the selected nets or else the whole design. */
public final class ExportHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Loaded loaded = model.loaded().orElseThrow();
        Analysis analysis = loaded.analysis();
        DrawingOptions options =
                EstimateView.canvasFor(event).map(LayoutCanvas::options).orElse(DrawingOptions.DEFAULT);
        LayoutPicture picture =
                new LayoutPicture(loaded.index(), options, model.selection().nets());
        List<Export> offered = new ArrayList<>(List.of(
                new Export(
                        "HTML report",
                        ".html",
                        (out, progress) -> HtmlReport.write(
                                analysis,
                                loaded.index(),
                                Congestion.of(analysis.estimate(), Workers.all(), progress),
                                out)),
                new Export("SVG picture", ".svg", (out, progress) -> picture.write(PictureFormat.SVG, out)),
                new Export("PNG picture", ".png", (out, progress) -> picture.write(PictureFormat.PNG, out))));
        offered.addAll(Export.tables(
                analysis, analysis.estimate().nets(), analysis.settings().addedColumns()));
        Export.ask(event, analysis.inputs(), "wires", offered);
    }
}

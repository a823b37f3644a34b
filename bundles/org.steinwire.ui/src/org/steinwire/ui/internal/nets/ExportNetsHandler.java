package org.steinwire.ui.internal.nets;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.render.internal.export.LayoutPicture;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.ExportFormat;

/** Exports the nets that the table lists, in its order. */
public final class ExportNetsHandler extends DesignHandler {
    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Loaded loaded = model.loaded().orElseThrow();
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<Listing> listing =
                page.findView(Ids.NETS_VIEW) instanceof NetsView view ? view.listing() : Optional.empty();
        int[] nets = listing.map(Listing::nets).orElseGet(loaded.estimate()::nets);
        ExportFormat.Subject subject =
                new ExportFormat.Subject(loaded.analysis(), nets, LayoutPicture.of(loaded.index(), nets));
        ExportFormat.export(event, List.of(ExportFormat.CSV, ExportFormat.JSON), subject);
    }
}

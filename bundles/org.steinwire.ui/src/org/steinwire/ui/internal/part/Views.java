package org.steinwire.ui.internal.part;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;

/** Opens views. */
public final class Views {
    private Views() {}

    /** Shows a view in one of the page's modes, such as {@link IWorkbenchPage#VIEW_VISIBLE}; logs why if it cannot. */
    public static Optional<IViewPart> show(IWorkbenchPage page, String id, int mode) {
        try {
            return Optional.of(page.showView(id, null, mode));
        } catch (PartInitException problem) {
            ILog.of(Views.class).log(problem.getStatus());
            return Optional.empty();
        }
    }

    /** Brings the Wire Estimate view to the front, on a file. */
    public static void estimate(IWorkbenchPage page, Path file) {
        show(page, Ids.ESTIMATE_VIEW, IWorkbenchPage.VIEW_ACTIVATE)
                .flatMap(view -> DesignModel.find(page.getWorkbenchWindow()))
                .ifPresent(model -> model.open(file));
    }
}

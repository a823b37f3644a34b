package org.steinwire.ui.internal.layout;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IOpenListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.OpenEvent;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.steinwire.ui.internal.model.ProblemMarkers;

/** Makes a double-click in the Problems view open a problem in a file outside the workspace, which Eclipse does not. */
final class ProblemOpener implements IPartListener2, IOpenListener {
    /** Listener lists hold an object once, however often it is added. */
    private static final ProblemOpener INSTANCE = new ProblemOpener();

    private ProblemOpener() {}

    static void install(IWorkbenchPage page) {
        page.addPartListener(INSTANCE);
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof MarkerSupportView view
                && view.getSite().getSelectionProvider() instanceof StructuredViewer viewer) {
            viewer.addOpenListener(this);
        }
    }

    @Override
    public void open(OpenEvent event) {
        IMarker marker = Adapters.adapt(((IStructuredSelection) event.getSelection()).getFirstElement(), IMarker.class);
        if (marker != null && marker.getResource().getType() == IResource.ROOT) {
            ProblemMarkers.open(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), marker);
        }
    }
}

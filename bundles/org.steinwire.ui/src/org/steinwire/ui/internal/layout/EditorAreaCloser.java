package org.steinwire.ui.internal.layout;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.steinwire.ui.internal.Ids;

/** Gives the editors' room back to the drawing when the last one closes. Other perspectives are left as they are. */
final class EditorAreaCloser implements IPartListener2 {
    /** Listener lists hold an object once, however often it is added. */
    private static final EditorAreaCloser INSTANCE = new EditorAreaCloser();

    private EditorAreaCloser() {}

    static void install(IWorkbenchPage page) {
        page.addPartListener(INSTANCE);
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference instanceof IEditorReference) {
            // The page still lists the editor, and another may be about to take its place.
            IWorkbenchPage page = reference.getPage();
            Display.getCurrent().asyncExec(() -> closeIfEmpty(page));
        }
    }

    private static void closeIfEmpty(IWorkbenchPage page) {
        boolean isOpen = page.getWorkbenchWindow().getActivePage() == page;
        IPerspectiveDescriptor perspective = isOpen ? page.getPerspective() : null;
        if (perspective != null
                && Ids.PERSPECTIVE.equals(perspective.getId())
                && page.getEditorReferences().length == 0) {
            page.setEditorAreaVisible(false);
        }
    }
}

package org.steinwire.ui.internal.layout;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.steinwire.layout.Layouts;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Toggle;
import org.steinwire.ui.internal.model.WorkspaceFiles;

/** Shows the layout file that is selected or is in the active editor, unless the view is pinned or holds a what-if. */
final class FileFollower implements ISelectionListener, IPartListener2 {
    private final Background sniffing = Background.quiet("Looking at the selected file");
    private final IWorkbenchPage page;
    private final DesignModel model;
    private final IWorkbenchPart view;

    /** The active part, and the file that it had selected when it was last heard from. */
    private IWorkbenchPart active;

    private Optional<Path> seen = Optional.empty();

    FileFollower(IWorkbenchPart view, DesignModel model) {
        this.view = view;
        this.page = view.getSite().getPage();
        this.model = model;
        page.addPostSelectionListener(this);
        page.addPartListener(this);
        note(page.getActivePart());
    }

    void dispose() {
        sniffing.cancel();
        page.removePostSelectionListener(this);
        page.removePartListener(this);
    }

    /** Follows what is already selected or being edited. */
    void catchUp() {
        WorkspaceFiles.pathOf(page.getSelection())
                .or(() -> Optional.ofNullable(page.getActiveEditor())
                        .flatMap(editor -> WorkspaceFiles.pathOf(editor.getEditorInput())))
                .ifPresent(this::follow);
    }

    /** A part repeats its old selection whenever it is activated, and that is no wish to see the file. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        Optional<Path> file = WorkspaceFiles.pathOf(selection);
        if (part == active && !file.equals(seen)) {
            seen = file;
            file.filter(any -> page.isPartVisible(view)).ifPresent(this::follow);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        note(reference.getPart(false));
        if (reference.getPart(false) instanceof IEditorPart editor && page.isPartVisible(view)) {
            WorkspaceFiles.pathOf(editor.getEditorInput()).ifPresent(this::follow);
        }
    }

    private void note(IWorkbenchPart part) {
        active = part;
        seen = Optional.ofNullable(part)
                .map(any -> any.getSite().getSelectionProvider())
                .flatMap(provider -> WorkspaceFiles.pathOf(provider.getSelection()));
    }

    private void follow(Path file) {
        Optional<Path> shown = model.file();
        // Going to the source of a Bookshelf net opens one of the design's own files.
        boolean own = model.loaded()
                .filter(loaded -> loaded.analysis().inputs().contains(file))
                .isPresent();
        if (own || shown.equals(Optional.of(file)) || isHeld()) {
            sniffing.cancel();
            return;
        }
        sniffing.replace(progress -> Layouts.isLayout(file), isLayout -> {
            if (isLayout && shown.equals(model.file()) && !isHeld()) {
                model.open(file);
            }
        });
    }

    private boolean isHeld() {
        return model.switches().isOn(Toggle.PIN) && model.file().isPresent()
                || model.whatIf().shown().isPresent();
    }
}

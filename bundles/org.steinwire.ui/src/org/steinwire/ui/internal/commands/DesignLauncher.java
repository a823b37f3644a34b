package org.steinwire.ui.internal.commands;

import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.steinwire.layout.Layouts;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.model.WorkspaceFiles;
import org.steinwire.ui.internal.part.Views;

/** Eclipse's default way to open a DEF: its layout. Other languages use that ending too, and their files open as text. */
public final class DesignLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        Path file = location.toPath();
        Background.quiet("Looking at the opened file").follow(progress -> Layouts.isLayout(file), isLayout -> {
            if (isLayout) {
                Views.estimate(page, file);
            } else {
                WorkspaceFiles.openAt(page, file, 0);
            }
        });
    }
}

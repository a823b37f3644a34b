package org.steinwire.ui.internal.start;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.steinwire.ui.internal.model.WorkspaceFiles;
import org.steinwire.ui.internal.part.FileJob;
import org.steinwire.ui.internal.part.Views;

/** Copies the sample design that ships in this bundle into a project. */
public final class SampleProject {
    public static final String NAME = "steinwire-sample";

    private static final String DESIGN = "sample.def";
    private static final String FOLDER = "sample/";

    private SampleProject() {}

    /** The usual project for the sample, which may not exist yet. */
    public static IProject usual() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
    }

    /** Creates whatever is missing of the project, leaves existing files as they are, and returns the design. */
    public static Path create(IProject project) throws IOException {
        Bundle bundle = FrameworkUtil.getBundle(SampleProject.class);
        List<String> entries =
                Collections.list(bundle.getEntryPaths(FOLDER)).stream().sorted().toList();
        try {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
            project.refreshLocal(IResource.DEPTH_ONE, null);
            for (String entry : entries) {
                IFile file = project.getFile(entry.substring(FOLDER.length()));
                if (!file.exists()) {
                    try (InputStream content = bundle.getEntry(entry).openStream()) {
                        file.create(content, false, null);
                    }
                }
            }
        } catch (CoreException problem) {
            throw new IOException(
                    "Could not create the project " + project.getName() + ": " + problem.getMessage(), problem);
        }
        return WorkspaceFiles.pathOf(project.getFile(DESIGN)).orElseThrow();
    }

    /** Creates the project in the background, then shows its design in the drawing and in the Project Explorer. */
    static void open(IWorkbenchWindow window, IProject project) {
        FileJob.start(window, "Create the Sample Project", progress -> create(project), design -> {
            IWorkbenchPage page = window.getActivePage();
            if (page != null) {
                if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                    explorer.selectReveal(new StructuredSelection(project.getFile(DESIGN)));
                }
                Views.estimate(page, design);
            }
        });
    }
}

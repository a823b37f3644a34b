package org.steinwire.ui.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveRegistry;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;
import org.steinwire.ui.internal.model.WorkspaceFiles;

class GettingInTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void anEmptyViewSaysWhatToDoAndOffersTheSample() {
        Ui.assertSays(bench.root(Ids.ESTIMATE_VIEW), "Select a placed design");
        Ui.assertSays(bench.root(Ids.NETS_VIEW), "Open a design");
        Ui.follow(bench.root(Ids.ESTIMATE_VIEW), "Open the sample");
        Ui.settle();

        assertEquals("mac10", bench.estimate().design().name());
    }

    @Test
    void theViewFollowsTheSelectedDesignUnlessPinned() throws CoreException {
        Path moved = bench.write("moved.def", Tiny.MOVED);
        selectInExplorer("tiny.def");
        assertEquals(Tiny.STEINER, bench.estimate().totals().steiner(), 1e-9);
        selectInExplorer("cells.lef");
        assertEquals(Optional.of(bench.path("tiny.def")), bench.model().file());

        bench.run("pin");
        selectInExplorer("moved.def");
        assertEquals(Optional.of(bench.path("tiny.def")), bench.model().file());
        bench.run("estimate");
        assertEquals(Optional.of(moved), bench.model().file(), "the context menu overrides the pin");
    }

    @Test
    void theViewFollowsAnEditorOnAFileOutsideTheWorkspace(@TempDir Path outside) throws IOException {
        Path file = Files.writeString(outside.resolve("far away.nets"), Tiny.manyNets(4));
        WorkspaceFiles.openAt(bench.page(), file, 0);
        Ui.settle();

        assertEquals(10, bench.estimate().totals().steiner(), 1e-9);
    }

    @Test
    void estimatingFromAnotherPerspectiveSwitchesToOurs() {
        IPerspectiveRegistry perspectives = PlatformUI.getWorkbench().getPerspectiveRegistry();
        bench.page().setPerspective(perspectives.findPerspectiveWithId(IDE.RESOURCE_PERSPECTIVE_ID));
        selectInExplorer("tiny.def");
        assertEquals(Optional.empty(), bench.model().file(), "a view that is out of sight follows nothing");
        bench.run("estimate");

        assertEquals(Ids.PERSPECTIVE, bench.page().getPerspective().getId());
        assertEquals(3, bench.estimate().netCount());
    }

    @Test
    void theContextMenuOffersToEstimateADesignButNotALibrary() {
        assertTrue(contextMenuOf("tiny.def").contains("Estimate Wire Length"));
        assertFalse(contextMenuOf("cells.lef").contains("Estimate Wire Length"));
    }

    @Test
    void showInOpensTheSelectedFile() throws CoreException {
        bench.openTiny();
        bench.run("pin");
        Path moved = bench.write("moved.def", Tiny.MOVED);
        selectInExplorer("moved.def");
        bench.run(
                IWorkbenchCommandConstants.NAVIGATE_SHOW_IN,
                IWorkbenchCommandConstants.NAVIGATE_SHOW_IN_PARM_TARGET,
                Ids.ESTIMATE_VIEW);

        assertEquals(Optional.of(moved), bench.model().file());
    }

    @Test
    void returningToTheExplorerKeepsADesignFromOutside(@TempDir Path outside) throws IOException {
        selectInExplorer("tiny.def");
        Path file = Files.writeString(outside.resolve("far.nets"), Tiny.manyNets(4));
        bench.open(file);

        bench.activate(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.awaitPainting();

        assertEquals(Optional.of(file), bench.model().file());
    }

    @Test
    void openingADefShowsItsLayoutUnlessItIsNoDesign() throws CoreException {
        bench.write("exports.def", "LIBRARY maths\nEXPORTS\n  add\n");

        IDE.openEditor(bench.page(), bench.file("tiny.def"));
        Ui.settle();
        assertEquals(3, bench.estimate().netCount());
        assertNull(bench.page().getActiveEditor());

        IDE.openEditor(bench.page(), bench.file("exports.def"));
        Ui.settle();
        assertInstanceOf(ITextEditor.class, bench.page().getActiveEditor());
    }

    @Test
    void aCompressedDefOpensAsALayoutToo() throws CoreException {
        bench.write("big.def.gz", "");

        assertEquals(
                "Wire Estimate",
                IDE.getEditorDescriptor(bench.file("big.def.gz"), true, false).getLabel());
    }

    private List<String> contextMenuOf(String name) {
        selectInExplorer(name);
        Viewer explorer = (Viewer) bench.page().getActivePart().getSite().getSelectionProvider();
        Menu menu = explorer.getControl().getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels =
                Arrays.stream(menu.getItems()).map(MenuItem::getText).toList();
        menu.notifyListeners(SWT.Hide, new Event());
        Ui.settle();
        return labels;
    }

    private void selectInExplorer(String name) {
        IViewPart explorer = bench.activate(IPageLayout.ID_PROJECT_EXPLORER);
        List<ISelection> posted = new ArrayList<>();
        ISelectionListener listener = (part, selection) -> posted.add(selection);
        IStructuredSelection wanted = new StructuredSelection(bench.file(name));
        bench.page().addPostSelectionListener(listener);
        // The explorer learns of a new file in a job of its own.
        Ui.await(name + " is selected", () -> {
            if (!wanted.equals(explorer.getSite().getSelectionProvider().getSelection())) {
                ((ISetSelectionTarget) explorer).selectReveal(wanted);
            }
            return posted.contains(wanted);
        });
        bench.page().removePostSelectionListener(listener);
        Ui.settle();
    }
}

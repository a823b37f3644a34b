package org.steinwire.ui.internal.start;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.intro.IIntroPart;
import org.steinwire.ui.internal.Commands;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.GuideHandler;
import org.steinwire.ui.internal.part.Views;

/**
 * The workbench's side of {@code ./steinwire ide}. With {@code -Dsteinwire.open=PATH} it shows that file, or what it
 * showed last if the path is empty. With {@code -Dsteinwire.screenshot=PNG} too, it takes a {@link Screenshot} and
 * closes. Without them it does nothing.
 */
public final class Launch implements IStartup {
    @Override
    public void earlyStartup() {
        String file = System.getProperty("steinwire.open");
        if (file != null) {
            Optional<Path> picture = Optional.ofNullable(System.getProperty("steinwire.screenshot"))
                    .map(Path::of);
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> start(file, picture));
        }
    }

    /** Shows a file in the Wire Estimation perspective; with no name, the design of the last run or else the sample. */
    static void show(IWorkbenchWindow window, String file) {
        IWorkbench workbench = window.getWorkbench();
        IIntroPart intro = workbench.getIntroManager().getIntro();
        if (intro != null) {
            workbench.getIntroManager().closeIntro(intro);
        }
        Views.showPerspective(window.getActivePage());
        if (!file.isEmpty()) {
            Views.estimate(window.getActivePage(), Path.of(file));
            return;
        }
        // The view restores its design when it is made, which it is not yet if it lies behind another.
        Views.show(window.getActivePage(), Ids.ESTIMATE_VIEW, IWorkbenchPage.VIEW_CREATE);
        if (DesignModel.find(window).flatMap(DesignModel::file).isEmpty()) {
            SampleProject.open(window, SampleProject.usual());
        }
    }

    private static void start(String file, Optional<Path> picture) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        try {
            // A new workspace's window is too small for the perspective; after that, its size is the user's business.
            if (picture.isEmpty()
                    && Arrays.stream(window.getActivePage().getOpenPerspectives())
                            .noneMatch(open -> Ids.PERSPECTIVE.equals(open.getId()))) {
                window.getShell().setMaximized(true);
            }
            show(window, file);
            standInForHelp(window.getWorkbench());
        } finally {
            // Nobody is there to close an unattended workbench, whatever has gone wrong.
            picture.ifPresent(
                    png -> new Screenshot(window, png, System.out, System.err).take(window.getWorkbench()::close));
        }
    }

    /** The stock IDE has no help system, so its Help menu and F1 lead to the user guide. */
    private static void standInForHelp(IWorkbench workbench) {
        if (!workbench.getHelpSystem().hasHelpUI()) {

            Stream.of(
                            IWorkbenchCommandConstants.HELP_HELP_CONTENTS,
                            IWorkbenchCommandConstants.HELP_HELP_SEARCH,
                            IWorkbenchCommandConstants.HELP_DYNAMIC_HELP)
                    .forEach(id -> workbench.getService(IHandlerService.class).activateHandler(id, new GuideHandler()));
            new HelpKey(workbench.getDisplay(), () -> Commands.run(workbench, "guide")).install();
        }
    }
}

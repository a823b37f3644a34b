package org.steinwire.ui.internal.start;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroPart;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.part.Views;

/**
 * The workbench's side of {@code ./steinwire ide}. With {@code -Dsteinwire.open=PATH} it shows that file, or the sample if
 * the path is empty. With {@code -Dsteinwire.screenshot=PNG} too, it takes a {@link Screenshot} and closes. Without them it
 * does nothing.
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

    /** Shows a file, or the sample if its name is empty, in the Wire Estimation perspective. */
    static void show(IWorkbenchWindow window, String file) {
        IWorkbench workbench = window.getWorkbench();
        IIntroPart intro = workbench.getIntroManager().getIntro();
        if (intro != null) {
            workbench.getIntroManager().closeIntro(intro);
        }
        Views.showPerspective(window.getActivePage());
        if (file.isEmpty()) {
            SampleProject.open(window, SampleProject.usual());
        } else {
            Views.estimate(window.getActivePage(), Path.of(file));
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
        } finally {
            // Nobody is there to close an unattended workbench, whatever has gone wrong.
            picture.ifPresent(
                    png -> new Screenshot(window, png, System.out, System.err).take(window.getWorkbench()::close));
        }
    }
}

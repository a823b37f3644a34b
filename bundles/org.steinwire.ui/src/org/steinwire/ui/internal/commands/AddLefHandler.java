package org.steinwire.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.analysis.internal.settings.SettingsFile;
import org.steinwire.layout.internal.files.LefFiles;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.FileChoice;
import org.steinwire.ui.internal.part.FileJob;

/** Asks for LEF files, saves the choice in the design's steinwire.properties, and reads the design again. */
public final class AddLefHandler extends DesignHandler {
    private static final String TITLE = "Add LEF";
    private static final FileChoice.Type LEF = new FileChoice.Type("LEF files", String.join(";", LefFiles.patterns()));

    @Override
    protected boolean canActOn(DesignModel model) {
        return model.file().isPresent();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        Path design = model.file().orElseThrow();
        List<Path> chosen = FileChoice.toOpen(event, TITLE, model.file(), SWT.MULTI, LEF);
        if (!chosen.isEmpty()) {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
            FileJob.start(window, TITLE, progress -> SettingsFile.addLef(design, chosen), saved -> model.refresh());
        }
    }
}

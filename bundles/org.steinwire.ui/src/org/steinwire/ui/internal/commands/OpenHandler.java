package org.steinwire.ui.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.FileChoice;
import org.steinwire.ui.internal.part.Views;

/** Asks for a layout file anywhere on disk, and shows it. */
public final class OpenHandler extends AbstractHandler {
    private static final FileChoice.Type LAYOUTS = new FileChoice.Type(
            "Layouts and point sets", "*.def;*.DEF;*.gz;*.aux;*.pl;*.nets;*.gr;*.csv;*.tsv;*.tsp;*.stp;*.txt");

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Path> shown = DesignModel.find(window).flatMap(DesignModel::file);
        for (Path file : FileChoice.toOpen(event, "Open Design", shown, SWT.SINGLE, LAYOUTS)) {
            Views.estimate(window.getActivePage(), file);
        }
        return null;
    }
}

package org.steinwire.ui.internal.part;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Asks the user for files. A command's optional {@code file} parameter answers in the user's place, so a key binding, a
 * cheat sheet or a script can name the file.
 */
public final class FileChoice {
    private static final String PARAMETER = "file";

    private FileChoice() {}

    /** An entry in a dialog's list of file types; patterns are separated by semicolons. */
    public record Type(String name, String patterns) {
        public static final Type ANY = new Type("All files", "*");
    }

    /** Files to read, starting in the folder of {@code near}. {@code style} is {@link SWT#SINGLE} or {@link SWT#MULTI}. */
    public static List<Path> toOpen(ExecutionEvent event, String title, Optional<Path> near, int style, Type type) {
        if (event.getParameter(PARAMETER) != null) {
            return List.of(Path.of(event.getParameter(PARAMETER)));
        }
        FileDialog dialog = dialog(event, title, SWT.OPEN | style, near, List.of(type, Type.ANY));
        if (dialog.open() == null) {
            return List.of();
        }
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    /** A file to write, named after the design and a topic. A name without an ending gets that of the chosen type. */
    public static Optional<Path> toSave(
            ExecutionEvent event, String title, Path design, String topic, List<Type> types) {
        if (event.getParameter(PARAMETER) != null) {
            return Optional.of(Path.of(event.getParameter(PARAMETER)));
        }
        FileDialog dialog = dialog(event, title, SWT.SAVE, Optional.of(design), types);
        dialog.setFileName(design.getFileName().toString().replaceFirst("\\..*", "") + "-" + topic);
        if (dialog.open() == null) {
            return Optional.empty();
        }
        String name = dialog.getFileName();
        String ending = name.contains(".")
                ? ""
                : types.get(Math.max(0, dialog.getFilterIndex())).patterns().substring(1);
        Path file = Path.of(dialog.getFilterPath(), name + ending);
        // The dialog's own question would be about the name without its ending.
        String question = file.getFileName() + " already exists. Replace it?";
        boolean free = !Files.exists(file) || MessageDialog.openQuestion(dialog.getParent(), title, question);
        return free ? Optional.of(file) : Optional.empty();
    }

    private static FileDialog dialog(
            ExecutionEvent event, String title, int style, Optional<Path> near, List<Type> types) {
        FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), style);
        dialog.setText(title);
        dialog.setFilterNames(types.stream().map(Type::name).toArray(String[]::new));
        dialog.setFilterExtensions(types.stream().map(Type::patterns).toArray(String[]::new));
        near.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog;
    }
}

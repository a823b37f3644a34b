package org.steinwire.analysis.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.steinwire.layout.Diagnostic;

/** Makes the diagnostics that do not come from a layout reader. */
public final class Messages {
    private Messages() {}

    /** A message about a line of a file; line 0 stands for the whole file. */
    public static Diagnostic at(Path file, int line, String message) {
        return new Diagnostic(Diagnostic.Kind.OTHER, file, line, message, 1);
    }

    /** Why a file could not be read or written, without the paths that Java puts in its messages. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException fault ? fault.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the file system refused");
    }
}

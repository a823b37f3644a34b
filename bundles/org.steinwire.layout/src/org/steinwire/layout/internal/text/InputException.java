package org.steinwire.layout.internal.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Ends the reading of a file that cannot give a design. Unchecked, as it has to pass through stream callbacks. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public InputException(Cause cause, Path file, int line, String message) {
        super(message);
        problem = new Problem(cause, file, line, message, 1);
    }

    /** Words a failure to read for the user. */
    public static InputException unreadable(Path file, int line, IOException failure) {
        String message;
        if (failure instanceof NoSuchFileException) {
            message = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            message = "permission to read it is denied";
        } else if (failure instanceof EOFException) {
            message = "the gzip data is cut short; copy or compress the file again";
        } else if (failure instanceof ZipException) {
            message = "the gzip data is damaged (" + failure.getMessage() + "); copy or compress the file again";
        } else if (failure instanceof CharacterCodingException) {
            message = "the UTF-16 or UTF-32 text is damaged or cut short; save the file again as UTF-8";
        } else {
            message = "cannot be read: " + failure.getMessage();
        }
        return new InputException(Cause.UNREADABLE, file, line, message);
    }

    public Problem problem() {
        return problem;
    }
}

package org.steinwire.analysis.internal.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Writes a file whole or not at all: the content goes to a file beside it, which then takes its place. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the bytes of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the target, or the file that it links to. A pipe, a device or an open stream is appended to.
     *
     * @throws IOException with a message for the user, as {@code file: cause}; an older target is then as it was
     */
    public static void write(Path target, List<Path> inputs, Content content) throws IOException {
        check(target, inputs);
        try {
            Path end = OutputPaths.follow(target);
            if (OutputPaths.isConduit(end)) {
                fill(Files.newOutputStream(end, StandardOpenOption.APPEND), content);
            } else {
                try (DraftFile draft = new DraftFile(end)) {
                    fill(draft.open(), content);
                    draft.commit();
                }
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    /** Fails as {@link #write} would for an input, a folder, a read-only file, or one whose folder does not exist. */
    public static void check(Path target, List<Path> inputs) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + ": is a folder; name a file to write");
        }
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new IOException(target + ": is one of the inputs; name another file to write");
            }
        }
        try {
            Path end = OutputPaths.follow(target);
            if (!Files.isDirectory(end.getParent())) {
                throw new IOException("its folder does not exist");
            }
            if (OutputPaths.isReadOnly(end)) {
                throw new IOException("it is read-only");
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    private static void fill(OutputStream file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file)) {
            content.writeTo(out);
        }
    }

    private static IOException cannotWrite(Path target, IOException cause) {
        return new IOException(target + ": cannot write: " + Messages.cause(cause), cause);
    }
}

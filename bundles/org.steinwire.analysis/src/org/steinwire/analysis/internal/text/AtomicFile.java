package org.steinwire.analysis.internal.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Random;

/** Writes a file whole or not at all: the content goes to a file beside it, which then takes its place. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the bytes of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes the target, unless it is one of the inputs.
     *
     * @throws IOException with a message for the user, as {@code file: cause}; an older target is then as it was
     */
    public static void write(Path target, List<Path> inputs, Content content) throws IOException {
        check(target, inputs);
        try {
            if (!Files.exists(target)) {
                replace(target.toAbsolutePath(), content);
            } else if (Files.isRegularFile(target)) {
                replace(target.toRealPath(), content);
            } else {
                // A pipe or a device cannot be replaced, and has no old content to keep.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw new IOException(target + ": cannot write: " + Messages.cause(e), e);
        }
    }

    /** Fails as {@link #write} would for a target that is an input, a folder, or in a folder that does not exist. */
    public static void check(Path target, List<Path> inputs) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + ": is a folder; name a file to write");
        }
        if (!Files.isDirectory(target.toAbsolutePath().getParent())) {
            throw new IOException(target + ": cannot write: its folder does not exist");
        }
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new IOException(target + ": is one of the inputs; name another file to write");
            }
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        // Not a temporary file of Java's, which only its owner could read.
        Path draft = target.resolveSibling(".steinwire-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}

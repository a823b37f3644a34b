package org.steinwire.analysis.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** A hidden file beside a target. Unless it takes the target's place it is removed, even if a signal ends Java. */
final class DraftFile implements AutoCloseable {
    private static final String STOPPED = "the program is stopping";

    private final Path target;
    private final Path file;
    private final Thread hook = new Thread(this::discard, "Steinwire draft removal");
    private boolean isDiscarded;

    DraftFile(Path target) throws IOException {
        this.target = target;
        // Not a temporary file of Java's, which only its owner could read.
        file = target.resolveSibling(".steinwire-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            throw new IOException(STOPPED, e);
        }
    }

    synchronized OutputStream open() throws IOException {
        if (isDiscarded) {
            throw new IOException(STOPPED);
        }
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    /** Puts the written and closed draft in the target's place, with the target's permissions. */
    void commit() throws IOException {
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(false);
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
        }
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // Java is stopping, and the hook finds nothing left to do.
        }
    }

    private synchronized void discard() {
        isDiscarded = true;
        file.toFile().delete();
    }
}

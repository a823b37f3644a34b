package org.steinwire.analysis.internal.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of an output stands for. */
public final class OutputPaths {
    private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/\\d+(?:/task/\\d+)?)/fd/(\\d{1,9})");
    private static final int MOST_LINKS = 40;

    private OutputPaths() {}

    /** The number of the open stream that a name such as /dev/stdout or /dev/fd/3 leads to. */
    public static OptionalInt descriptor(Path name) {
        try {
            Path end = follow(name);
            Matcher stream = DESCRIPTOR.matcher(end.toString());
            boolean isOwn = stream.matches() && Files.isSameFile(end, Path.of("/dev/fd", stream.group(1)));
            return isOwn ? OptionalInt.of(Integer.parseInt(stream.group(1))) : OptionalInt.empty();
        } catch (IOException e) {
            // Writing to the name will say what is wrong with it.
            return OptionalInt.empty();
        }
    }

    /** Follows links to their end, which need not exist. It stops at an open stream, short of the file behind that. */
    static Path follow(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            if (path.getParent() != null && Files.isDirectory(path.getParent())) {
                path = path.getParent().toRealPath().resolve(path.getFileName());
            }
            if (isStream(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(name.toString(), null, "its links form a loop");
    }

    /** Whether the end of some links has no content of its own to replace: a pipe, a device or an open stream. */
    static boolean isConduit(Path end) {
        return isStream(end) || Files.exists(end) && !Files.isRegularFile(end);
    }

    /** The marks count even for root, who could write anyway. An open stream's say how it was opened. */
    static boolean isReadOnly(Path end) throws IOException {
        if (!Files.exists(end)) {
            return false;
        }
        PosixFileAttributeView marks =
                Files.getFileAttributeView(end, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        return !isStream(end) && !Files.isWritable(end)
                || marks != null && !marks.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
    }

    private static boolean isStream(Path end) {
        return DESCRIPTOR.matcher(end.toString()).matches();
    }
}

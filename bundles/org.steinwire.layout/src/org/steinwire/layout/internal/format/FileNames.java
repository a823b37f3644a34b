package org.steinwire.layout.internal.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.steinwire.layout.internal.text.InputException;

/** Takes file names apart and lists folders, seeing through a ".gz" ending and letter case. */
public final class FileNames {
    private static final String GZIP = ".gz";

    private FileNames() {}

    /** The file's name without any ".gz". */
    public static String plainName(Path file) {
        return withoutGzip(String.valueOf(file.getFileName()));
    }

    private static String withoutGzip(String name) {
        int ending = name.length() - GZIP.length();
        return name.regionMatches(true, ending, GZIP, 0, GZIP.length()) ? name.substring(0, ending) : name;
    }

    /** "def" for "Top.DEF.gz"; empty if there is none. */
    public static String extension(Path file) {
        return extension(String.valueOf(file.getFileName()));
    }

    public static String extension(String fileName) {
        String name = withoutGzip(fileName);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** "Top" for "Top.DEF.gz". */
    public static String stem(Path file) {
        String name = plainName(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The folder that holds the file, as relative as the file's own path. */
    public static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    /** The folder's files with one of these extensions, by name. Hidden files, such as macOS's "._x", are left out. */
    public static List<Path> list(Path folder, List<String> extensions) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> extensions.contains(extension(entry))
                            && !plainName(entry).startsWith(".")
                            && Files.isRegularFile(entry))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, 0, e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(folder, 0, e.getCause());
        }
    }
}

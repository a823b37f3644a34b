package org.steinwire.layout.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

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

    /** Whether the file has one of these extensions. Hidden files, such as macOS's "._x", never do. */
    static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.contains(extension(file)) && !plainName(file).startsWith(".");
    }

    /** The folder's files with one of these extensions, by name. */
    public static List<Path> list(Path folder, List<String> extensions) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> hasExtension(entry, extensions) && Files.isRegularFile(entry))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}

package org.steinwire.layout.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Which files of a folder are its LEF files: those with a LEF ending in any letter case, gzipped or not. */
public final class LefFiles {
    public static final List<String> EXTENSIONS = List.of("lef", "tlef");

    private LefFiles() {}

    /** Goes by the name alone. */
    public static boolean isLef(Path file) {
        return FileNames.hasExtension(file, EXTENSIONS);
    }

    /** In the order in which they are read. */
    public static List<Path> in(Path folder) throws IOException {
        return FileNames.list(folder, EXTENSIONS);
    }

    /** The usual spellings, such as "*.lef.gz", for a file dialog. */
    public static List<String> patterns() {
        return EXTENSIONS.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension + ".gz"))
                .toList();
    }
}

package org.steinwire.layout.internal.lef;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.steinwire.layout.internal.format.FileNames;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.StatementLexer;

/** The macros of a design's LEF files. Where two have one name, the first stands. */
public final class Library {
    public static final List<String> EXTENSIONS = List.of("lef", "tlef");

    private final Catalogue<Macro> macros = new Catalogue<>();
    private final Set<String> disputed = new HashSet<>();

    private Library() {}

    /** Reads the LEF files that the reading names, or else those beside its design. */
    public static Library read(Reading reading) {
        List<Path> named =
                reading.lefPaths().isEmpty() ? List.of(FileNames.folderOf(reading.file())) : reading.lefPaths();
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : named) {
            files.addAll(Files.isDirectory(path) ? FileNames.list(path, EXTENSIONS) : List.of(path));
        }
        files.forEach(reading::expect);
        Library library = new Library();
        for (Path file : files) {
            try (StatementLexer in = reading.openStatements(file)) {
                new LefParser(in, library).read();
            }
        }
        return library;
    }

    public Optional<Macro> find(String name) {
        return macros.find(name);
    }

    /** Whether the macro is defined again with another size or other pins. */
    public boolean isDisputed(String name) {
        return disputed.contains(name);
    }

    void add(String name, Macro macro) {
        if (!macros.add(name, macro).equals(macro)) {
            disputed.add(name);
        }
    }
}

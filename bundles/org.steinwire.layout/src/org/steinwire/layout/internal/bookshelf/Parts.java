package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.files.FileNames;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/**
 * Finds the files of a Bookshelf design. The .aux file lists them. If a part was opened instead, it replaces the one
 * that its .aux lists; with no .aux, the other parts are those of the same name.
 */
final class Parts {
    private static final List<String> KINDS = List.of("nodes", "nets", "pl", "scl", "wts");
    private static final Pattern HEADER =
            Head.pattern("(?:UCLA|UCSC|UMICH)[ \t]++(?!blocks)(\\w++)|Num(Nodes|Nets)\\b");

    private final Reading reading;
    /** The .aux file, or else the part whose name the others share. */
    private final Path anchor;

    private final String openedKind;
    private final Map<String, Listed> listed;

    private record Listed(String name, int line) {}

    private Parts(Reading reading, Path anchor, String openedKind, Map<String, Listed> listed) {
        this.reading = reading;
        this.anchor = anchor;
        this.openedKind = openedKind;
        this.listed = listed;
    }

    static Parts find(Reading reading) {
        Path opened = reading.file();
        String kind = kindOf(opened);
        if (!KINDS.contains(kind)) {
            return new Parts(reading, opened, kind, readAux(reading, opened));
        }
        Optional<Path> aux = closest(opened, "aux");
        if (aux.isPresent()) {
            return new Parts(reading, aux.get(), kind, readAux(reading, aux.get()));
        }
        Path anchor = kind.equals("pl") ? closest(opened, "nodes").orElse(opened) : opened;
        Map<String, Listed> siblings = new HashMap<>();
        KINDS.forEach(other -> siblings.put(other, new Listed(FileNames.stem(anchor) + "." + other, 0)));
        return new Parts(reading, anchor, kind, siblings);
    }

    String designName() {
        return FileNames.stem(anchor);
    }

    Path require(String kind) {
        return optional(kind).orElseThrow(() -> {
            Listed part = listed.get(kind);
            return part == null
                    ? new InputException(
                            Cause.NOT_A_DESIGN, anchor, 0, "it lists no ." + kind + " file; add one to the list")
                    : new InputException(
                            Cause.UNREADABLE,
                            anchor,
                            part.line(),
                            "the design's file " + Slice.printable(part.name())
                                    + " is missing; put it in the same folder");
        });
    }

    Optional<Path> optional(String kind) {
        Optional<Path> part = kind.equals(openedKind)
                ? Optional.of(reading.file())
                : Optional.ofNullable(listed.get(kind)).flatMap(entry -> locate(entry.name(), kind));
        part.ifPresent(reading::expect);
        return part;
    }

    /** The file as listed, or else one in the design's folder that differs only by ".gz", letter case, its path or ".blocks". */
    private Optional<Path> locate(String name, String kind) {
        try {
            Path exact = anchor.resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(exact)) {
                return Optional.of(exact);
            }
            Path zipped = exact.resolveSibling(exact.getFileName() + ".gz");
            if (Files.isRegularFile(zipped)) {
                return Optional.of(zipped);
            }
            return Reading.list(FileNames.folderOf(anchor), extensionsOf(kind)).stream()
                    .filter(file -> FileNames.stem(file).equalsIgnoreCase(FileNames.stem(exact)))
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A floorplan's .blocks file stands in for the .nodes file. */
    private static List<String> extensionsOf(String kind) {
        return kind.equals("nodes") ? List.of(kind, "blocks") : List.of(kind);
    }

    private static String kindOf(String fileName) {
        String extension = FileNames.extension(fileName);
        return extensionsOf("nodes").contains(extension) ? "nodes" : extension;
    }

    private static String kindOf(Path file) {
        Matcher header = HEADER.matcher(Head.of(file).content());
        if (!header.lookingAt()) {
            return kindOf(FileNames.plainName(file));
        }
        return Objects.requireNonNullElse(header.group(1), header.group(2)).toLowerCase(Locale.ROOT);
    }

    /** Of the folder's files with this extension, the only one, or else the one whose name best matches the part's. */
    private static Optional<Path> closest(Path part, String extension) {
        List<Path> candidates = Reading.list(FileNames.folderOf(part), extensionsOf(extension));
        String name = FileNames.stem(part);
        Optional<Path> byName = candidates.stream()
                .filter(candidate -> name.startsWith(FileNames.stem(candidate)))
                .max(Comparator.comparingInt(
                        candidate -> FileNames.stem(candidate).length()));
        boolean hasOwnNodes = Reading.list(FileNames.folderOf(part), extensionsOf("nodes")).stream()
                .anyMatch(nodes -> FileNames.stem(nodes).equals(name));
        if (hasOwnNodes) {
            return byName.filter(candidate -> FileNames.stem(candidate).equals(name));
        }
        if (byName.isEmpty() && candidates.size() > 1) {
            String message = "several ." + extension + " files are beside it; start its name with that of its design";
            throw new InputException(Cause.NOT_A_DESIGN, part, 0, message);
        }
        return byName.or(() -> candidates.stream().findFirst());
    }

    private static Map<String, Listed> readAux(Reading reading, Path aux) {
        Map<String, Listed> listed = new HashMap<>();
        try (LineLexer in = reading.openLines(aux)) {
            while (in.nextLine()) {
                in.isKey("ROWBASEDPLACEMENT");
                do {
                    String name = in.token().toString();
                    String kind = kindOf(name);
                    if (KINDS.contains(kind)) {
                        listed.putIfAbsent(kind, new Listed(name, in.line()));
                    }
                } while (in.nextName());
            }
        }
        return listed;
    }
}

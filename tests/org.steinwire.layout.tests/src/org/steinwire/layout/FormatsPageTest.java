package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.steinwire.layout.internal.spef.ExtractedRc;
import org.steinwire.layout.internal.text.Limit;

/** Holds docs/formats.md to the readers. Its examples cover every format, so they also try each encoding on each. */
class FormatsPageTest extends ReaderCase {
    private static final Pattern EXAMPLE = Pattern.compile(
            "^`([\\w.]+)`(?:, which gives (\\d+) nets? and (\\d+) pins)?:\\s+```text\\n([^`]*)```", Pattern.MULTILINE);

    private record Example(String name, String nets, String pins, String text) {}

    private static String page() throws IOException {
        return Files.readString(Path.of(System.getProperty("steinwire.root"), "docs", "formats.md"));
    }

    private static List<Example> examples() throws IOException {
        return EXAMPLE.matcher(page())
                .results()
                .map(match -> new Example(match.group(1), match.group(2), match.group(3), match.group(4)))
                .toList();
    }

    @Test
    void everyExampleGivesWhatThePageSays() throws IOException, LayoutException {
        assertEquals(page().split("```text").length - 1, examples().size());
        examples().forEach(example -> write(example.name(), example.text()));
        for (Example example : examples()) {
            if (example.nets() != null) {
                Design design = Layouts.read(folder.resolve(example.name()));
                assertEquals(example.nets() + " " + example.pins(), design.netCount() + " " + design.pinCount());
                assertEquals(List.of(), design.warnings());
                assertTrue(Layouts.isLayout(design.file()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyExampleReadsAlikeHoweverItIsSaved(String encoding) throws IOException, LayoutException {
        examples().forEach(example -> write(example.name(), example.text()));
        String clean = allPins();
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\r", "\r\n", " \t\n\n")) {
                for (Example example : examples()) {
                    byte[] bytes = (mark + example.text().strip().replace("\n", ending)).getBytes(encoding);
                    write(example.name(), ending.equals("\r") ? gzip(bytes) : bytes);
                }
                assertEquals(clean, allPins());
            }
        }
    }

    @Test
    void everyExampleReadsAlikeInEitherCase() throws IOException, LayoutException {
        examples().forEach(example -> write(example.name(), example.text()));
        String clean = allPins();
        examples().forEach(example -> write(example.name(), example.text().toUpperCase(Locale.ROOT)));
        assertEquals(clean.toUpperCase(Locale.ROOT), allPins());
        examples().forEach(example -> write(example.name(), example.text().toLowerCase(Locale.ROOT)));
        assertEquals(clean, allPins());
    }

    @Test
    void spefExampleGivesWhatThePageSays() throws IOException, LayoutException {
        examples().forEach(example -> write(example.name(), example.text()));
        assertEquals("2.5 20", extracted());
    }

    @ParameterizedTest
    @EnumSource
    void pageStatesEachLimit(Limit limit) throws IOException {
        assertTrue(page().contains(String.format(Locale.ROOT, "| %,d ", limit.most())));
    }

    private String extracted() throws LayoutException {
        ExtractedRc found =
                ExtractedRc.read(folder.resolve("pair.spef"), Layouts.read(folder.resolve("pair.def")), Progress.NONE);
        return plain(found.capacitance(1)) + " " + plain(found.resistance(1));
    }

    private String allPins() throws IOException, LayoutException {
        StringBuilder all = new StringBuilder();
        for (Example example : examples()) {
            if (example.nets() != null) {
                all.append(pins(Layouts.read(folder.resolve(example.name())))).append('\n');
            }
        }
        return all + extracted();
    }
}

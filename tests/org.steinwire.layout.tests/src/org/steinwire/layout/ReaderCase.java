package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Writes small inputs to a scratch folder and checks what the readers make of them. */
abstract class ReaderCase {
    static final String LEF = """
            VERSION 5.8 ;
            MACRO INV
              CLASS CORE ;
              SIZE 2 BY 4 ;
              PIN A
                DIRECTION INPUT ;
                PORT
                  LAYER M1 ; RECT 0.2 0.8 0.6 1.2 ;
                END
              END A
              PIN Y
                PORT
                  LAYER M1 ; RECT 1.4 2.5 1.6 3.5 ; RECT 1.6 1.0 1.8 3.0 ;
                END
              END Y
            END INV
            END LIBRARY
            """;
    static final String NET = "- n1 ( u1 Y ) ( u2 A ) ;";
    static final String DEF = """
            VERSION 5.8 ;
            DESIGN pair ;
            UNITS DISTANCE MICRONS 1000 ;
            DIEAREA ( 0 0 ) ( 50000 50000 ) ;
            COMPONENTS 2 ;
            - u1 INV + PLACED ( 0 0 ) N ;
            - u2 INV + PLACED ( 10000 20000 ) N ;
            END COMPONENTS
            NETS 1 ;
            - n1 ( u1 Y ) ( u2 A ) ;
            END NETS
            END DESIGN
            """;
    static final String PAIR = "n1: 1.6 2.5, 10.4 21";

    @TempDir
    Path folder;

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path design(String def, String lef) {
        write("cells.lef", lef);
        return write("pair.def", def);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }

    /** Replaces text that must be there, so that no case passes by changing nothing. */
    static String change(String text, String from, String to) {
        assertTrue(text.contains(from), from);
        return text.replace(from, to);
    }

    /** Every net as "name: x y, x y", joined by " | ". */
    static String pins(Design design) {
        return IntStream.range(0, design.netCount())
                .mapToObj(net -> design.netName(net) + ": "
                        + IntStream.range(design.firstPin(net), design.firstPin(net) + design.pinCount(net))
                                .mapToObj(pin -> plain(design.pinX(pin)) + " " + plain(design.pinY(pin)))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" | "));
    }

    static Design assertClean(String expectedPins, Path file) throws LayoutException {
        Design design = Layouts.read(file);
        assertEquals(expectedPins, pins(design));
        assertEquals(List.of(), design.warnings());
        return design;
    }

    /** Checks the pins, and that there is one warning: of this kind, on this line and with these words. */
    static Diagnostic assertWarns(String expectedPins, Path file, Diagnostic.Kind kind, int line, String words)
            throws LayoutException {
        Design design = Layouts.read(file);
        assertEquals(expectedPins, pins(design));
        assertEquals(1, design.warnings().size(), design.warnings()::toString);
        Diagnostic warning = design.warnings().get(0);
        assertEquals(kind, warning.kind());
        return assertSays(warning, line, words);
    }

    static Diagnostic assertRefused(Path file, int line, String words) {
        return assertSays(
                assertThrows(LayoutException.class, () -> Layouts.read(file)).diagnostic(), line, words);
    }

    static Diagnostic assertSays(Diagnostic diagnostic, int line, String words) {
        assertTrue(diagnostic.message().contains(words), diagnostic::toString);
        assertEquals(line, diagnostic.line(), diagnostic::toString);
        return diagnostic;
    }

    static String plain(double value) {
        return String.format(Locale.ROOT, "%.6f", value).replaceAll("\\.?0+$", "");
    }
}

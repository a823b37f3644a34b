package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.Problem;

/** What holds for files of any format: encodings, refusals, limits, progress and memory. */
class InputFilesTest extends ReaderCase {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedWithEveryEnding(String ending) {
        String blanks = ending.repeat(100_000);
        assertRefused(
                design(blanks + " " + blanks + change(DEF, "20000", "2O").replace("\n", ending), LEF), 200_007, "2O");
    }

    @Test
    void namesKeepTheirLettersInEveryEncoding() throws LayoutException {
        String wide = "NET \u00b5\ud83d\ude00 1\n1\u00a02\n";
        assertClean("\u00b5\ud83d\ude00: 1 2", write("a.nets", wide.getBytes(StandardCharsets.UTF_16LE)));
        Path legacy = write("a.nets", "NET \u00b5 1\n1 2\n".getBytes(StandardCharsets.ISO_8859_1));
        assertWarns("\u00b5: 1 2", legacy, Diagnostic.Kind.ASSUMPTION, 1, "Windows-1252");
        assertEquals(0, Layouts.read(legacy).findNet("\u00b5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.def | \\0\\6\\0\\2\\2X         | GDSII
            a.def | %SEMI-OASIS             | OASIS
            a.def | EHTABDAN                | OpenDB
            a.odb | anything                | OpenDB
            a.csv | PK\\3\\4                 | save the sheet as CSV
            a.def | BZh91AY                 | unpack
            a.def | module top(a, b);       | Verilog
            a.def | MACRO INV CLASS CORE ;  | LEF
            a.def | version https://git-lfs | Git LFS
            a.def | ' '                     | empty
            a.def | '# nothing yet'         | empty but for comments
            a.txt | Dear reader             | not recognised
            """)
    void otherFilesAreRefusedWithAdvice(String name, String content, String words) {
        Path file = write(name, content.translateEscapes());
        assertEquals(Diagnostic.Kind.NOT_A_DESIGN, assertRefused(file, 0, words).kind());
        assertFalse(Layouts.isLayout(file));
    }

    @Test
    void formatIsToldPastALongComment() throws LayoutException {
        assertClean("a: 1 2", write("log", "# note\n".repeat(50_000) + "NET a 1\n1 2\n"));
    }

    @Test
    void missingFileAndFolderAreRefused() {
        assertRefused(folder.resolve("none.def"), 0, "no such file");
        assertRefused(folder, 0, "a folder");
        assertFalse(Layouts.isLayout(folder));
    }

    @Test
    void damagedBytesAreRefused() throws IOException {
        byte[] zipped = gzip(DEF.getBytes(StandardCharsets.UTF_8));
        assertRefused(write("a.def.gz", Arrays.copyOf(zipped, zipped.length - 4)), 0, "gzip data is cut short");
        zipped[zipped.length - 6]++;
        assertRefused(write("a.def.gz", zipped), 0, "gzip data is damaged");
        assertRefused(write("a.def", Arrays.copyOf(DEF.getBytes(StandardCharsets.UTF_16), 99)), 0, "UTF-16");
        assertRefused(design(change(DEF, NET, "\0".repeat(20)), LEF), 10, "zero byte");
    }

    @Test
    void nameMayBeAsLongAsTheLimitAndNoLonger() throws LayoutException {
        String longest = "n".repeat(65_536);
        assertClean(longest + ": 1 2", write("a.nets", "NET " + longest + " 1\n1 2\n"));
        assertRefused(write("a.nets", "\nNET " + longest + "n 1\n1 2\n"), 2, "65,536 bytes");
        assertRefused(write("a.csv", "net,x,y\n" + longest + "n,1,2\n"), 2, "65,536 bytes");
    }

    @Test
    void gzipBombIsRefused() throws IOException {
        byte[] member = gzip(" ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(gzip("NET a 0\n".getBytes(StandardCharsets.UTF_8)));
        for (int mebibyte = 0; mebibyte < 1000; mebibyte++) {
            bomb.write(member);
        }
        assertEquals(
                Diagnostic.Kind.LIMIT,
                assertRefused(write("a.gz", bomb.toByteArray()), 1, "gzip").kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NET a 100000\n", "x y\n"})
    void progressRisesToOneAndCanCancel(String header) throws LayoutException {
        Path file = write("big", header + "1 2\n".repeat(100_000));
        Watcher patient = new Watcher(2);
        Layouts.read(file, List.of(), patient);
        assertEquals(patient.fractions.stream().sorted().toList(), patient.fractions);
        assertEquals(1, patient.latest());
        Watcher hasty = new Watcher(0.3);
        assertThrows(CancellationException.class, () -> Layouts.read(file, List.of(), hasty));
        assertTrue(hasty.latest() < 0.7);
    }

    @Test
    void runningOutOfHeapGivesAdvice() {
        Progress starved = new Watcher(2) {
            @Override
            public void report(double fraction) {
                throw new OutOfMemoryError();
            }
        };
        Path file = design(DEF, LEF);
        LayoutException error = assertThrows(LayoutException.class, () -> Layouts.read(file, List.of(), starved));
        assertEquals(Diagnostic.Kind.OUT_OF_MEMORY, error.diagnostic().kind());
        assertTrue(error.getMessage().contains("-Xmx"));
    }

    @ParameterizedTest
    @EnumSource
    void everyCauseHasAPublicKind(Cause cause) {
        assertEquals(
                cause.name(),
                Diagnostic.of(new Problem(cause, folder, 0, "", 1)).kind().name());
    }

    private static class Watcher implements Progress {
        private final List<Double> fractions = new ArrayList<>(List.of(0.0));
        private final double cancelAt;

        Watcher(double cancelAt) {
            this.cancelAt = cancelAt;
        }

        double latest() {
            return fractions.get(fractions.size() - 1);
        }

        @Override
        public void report(double fraction) {
            fractions.add(fraction);
        }

        @Override
        public boolean isCancelled() {
            return latest() >= cancelAt;
        }
    }
}

package org.steinwire.analysis.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws Exception {
        Path target = Files.writeString(folder.resolve("out.csv"), "old");

        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFile.write(target, List.of(), out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));

        assertEquals(target + ": cannot write: No space left on device", failure.getMessage());
        assertEquals("old", Files.readString(target));
        assertArrayEquals(new String[] {"out.csv"}, folder.toFile().list());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsRefusedUnderAnyName() throws Exception {
        Path input = Files.writeString(folder.resolve("a.def"), "design");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);

        for (Path target : List.of(input, link, folder.resolve("./a.def"))) {
            assertThrows(IOException.class, () -> AtomicFile.write(target, List.of(input), out -> out.write('x')));
        }
        assertEquals("design", Files.readString(input));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsOfItsFileSurvive() throws Exception {
        Path file = Files.writeString(folder.resolve("shared.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        AtomicFile.write(link, List.of(), out -> out.write('x'));

        assertEquals("x", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void danglingLinksAreFollowedAndLoopsRefused() throws Exception {
        Path results = Files.createDirectory(folder.resolve("results"));
        Files.createSymbolicLink(results.resolve("latest"), Path.of("new.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("results/latest"));
        AtomicFile.write(link, List.of(), out -> out.write('x'));
        assertEquals("x", Files.readString(results.resolve("new.csv")));
        assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(results.resolve("latest")));

        assertRefused("its links form a loop", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")));
        assertRefused(
                "its folder does not exist", Files.createSymbolicLink(folder.resolve("lost"), Path.of("no/file")));
    }

    @Test
    void aReadOnlyFileIsKept() throws Exception {
        Path golden = Files.writeString(folder.resolve("golden.csv"), "old");
        assertTrue(golden.toFile().setReadOnly());
        assertRefused("it is read-only", golden);
        assertEquals("old", Files.readString(golden));
    }

    private static void assertRefused(String cause, Path target) {
        IOException refusal =
                assertThrows(IOException.class, () -> AtomicFile.write(target, List.of(), out -> out.write('x')));
        assertEquals(target + ": cannot write: " + cause, refusal.getMessage());
    }
}

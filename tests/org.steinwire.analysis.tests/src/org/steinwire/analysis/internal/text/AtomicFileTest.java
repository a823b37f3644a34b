package org.steinwire.analysis.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
}

package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What some tests need from outside the checkout. Without it they are skipped, except in CI, where they fail. */
final class Outside {
    private Outside() {}

    /** The corpus's folder of routed designs. */
    static Path routedCorpus() {
        Path folder = Path.of(System.getProperty("steinwire.corpus"), "routed");
        need(Files.isDirectory(folder), "the corpus");
        return folder;
    }

    static void needProgram(String name) {
        need(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                "the program " + name);
    }

    private static void need(boolean isPresent, String what) {
        assertTrue(isPresent || !"true".equals(System.getenv("CI")), "CI needs " + what);
        assumeTrue(isPresent, "This needs " + what);
    }
}

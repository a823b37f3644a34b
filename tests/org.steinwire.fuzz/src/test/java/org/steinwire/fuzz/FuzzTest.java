package org.steinwire.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.steinwire.layout.LayoutException;

/** Runs Jazzer in a process of its own. Its log, and any input that fails, are left in {@code target/fuzz}. */
class FuzzTest {
    private static final Path SEEDS =
            Path.of("src", "test", "resources", "seeds").toAbsolutePath();
    private static final Path OUTPUT = Path.of("target", "fuzz").toAbsolutePath();
    private static final Pattern SUMMARY = Pattern.compile("Done (\\d+) runs");
    private static final int START_UP_SECONDS = 120;
    private static final int LOG_TAIL = 6000;

    static List<Path> seeds() throws IOException {
        try (Stream<Path> seeds = Files.list(SEEDS)) {
            return seeds.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void seedIsReadToItsEnd(Path seed, @TempDir Path folder) throws IOException, LayoutException {
        assertTrue(ReaderTarget.readAll(ReaderTarget.unpack(Files.readAllBytes(seed), folder))
                        .pinCount()
                > 1);
    }

    @Test
    void anyInputGivesADesignOrALocatedError(@TempDir Path scratch) throws IOException, InterruptedException {
        int seconds = Integer.getInteger("fuzz.seconds");
        Path log = Files.createDirectories(OUTPUT).resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + ReaderTarget.class.getName(),
                        "--target_args=" + scratch.resolve("design"),
                        "--instrumentation_includes=org.steinwire.layout.**",
                        "--custom_hook_includes=org.steinwire.layout.**",
                        // An .aux file may rightly name any path, and this hook would steer inputs out of the folder.
                        "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal",
                        "-seed=" + Integer.getInteger("fuzz.seed"),
                        "-max_total_time=" + seconds,
                        "-max_len=4096",
                        "-timeout=20",
                        Files.createDirectory(scratch.resolve("found")).toString(),
                        SEEDS.toString())
                .directory(OUTPUT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(jazzer.waitFor(seconds + START_UP_SECONDS, TimeUnit.SECONDS), "Jazzer did not finish");
        } finally {
            jazzer.destroyForcibly();
        }
        String output = Files.readString(log, StandardCharsets.ISO_8859_1);
        String tail = output.substring(Math.max(0, output.length() - LOG_TAIL));
        assertEquals(0, jazzer.exitValue(), tail);
        Matcher summary = SUMMARY.matcher(tail);
        assertTrue(summary.find() && Long.parseLong(summary.group(1)) > seeds().size(), tail);
    }
}

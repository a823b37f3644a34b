package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the product to the lists in the promises folder. A line there may be added, but never changed or removed. */
class PromisesTest {
    private static final Path MODULE = Checkout.CURRENT.root().resolve("tests/org.steinwire.release");

    @ParameterizedTest
    @ValueSource(strings = {"solver", "layout", "analysis"})
    void theJavaApiIsAsPromised(String bundle) throws Exception {
        SortedSet<String> signatures = Signatures.of(bundle);

        check(bundle + "-api.txt", signatures);
        assertEquals(
                List.of(),
                signatures.stream().filter(line -> line.contains("internal.")).toList(),
                "internal types in the API");
    }

    @Test
    void theFlagsAreAsPromised() throws IOException {
        check("flags.txt", Interfaces.flags());
    }

    @Test
    void theColumnsAndFieldsAreAsPromised() throws IOException {
        check("outputs.txt", Interfaces.outputs());
    }

    @Test
    void theEclipseIdsAreAsPromised() throws Exception {
        check("eclipse-ids.txt", Interfaces.eclipseIds());
    }

    private static void check(String name, SortedSet<String> actual) throws IOException {
        Path found = Files.write(
                Files.createDirectories(MODULE.resolve("target/promises")).resolve(name), actual);
        List<String> promised = Files.readAllLines(MODULE.resolve("promises").resolve(name));

        assertEquals(
                List.of(),
                promised.stream().filter(line -> !actual.contains(line)).toList(),
                "broken promises");
        assertEquals(
                List.of(),
                actual.stream().filter(line -> !promised.contains(line)).toList(),
                "not yet promised; if they are meant to be, copy " + found + " to the promises folder");
    }
}

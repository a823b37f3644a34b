package org.steinwire.ui.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steinwire.ui.internal.harness.Bench;

class ExportTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @ParameterizedTest
    @CsvSource({"out.html,<html", "out.svg,<svg", "out.PNG,PNG", "out.csv,'tee,3,68'", "out.json,\"steiner\""})
    void eachFormatIsWrittenAndShowsInTheWorkspace(String name, String content) throws IOException {
        bench.openTiny();
        bench.run("export", "file", bench.path(name).toString());

        assertTrue(
                Files.readString(bench.path(name), StandardCharsets.ISO_8859_1).contains(content));
        assertTrue(bench.file(name).exists());
    }

    @Test
    void anInputIsNeverOverwritten() throws CoreException, IOException {
        String pins = "net,x,y\na,0,0\na,3,4\n";
        Path file = bench.write("pins.csv", pins);
        bench.open(file);
        bench.run("export", "file", file.toString());

        assertTrue(bench.watchdog().takeDialogs().get(0).contains("is one of the inputs"));
        assertEquals(pins, Files.readString(file));
    }

    @Test
    void anUnknownEndingIsRefusedWithTheChoices() {
        bench.openTiny();
        bench.run("export", "file", bench.path("out.pdf").toString());

        assertTrue(bench.watchdog().takeDialogs().get(0).contains(".html, .svg, .png, .csv, .json"));
        assertFalse(Files.exists(bench.path("out.pdf")));
    }
}

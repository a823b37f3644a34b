package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives our SPEF to the real OpenSTA. */
class TimerTest {
    private static final Pattern WORST_DELAY = Pattern.compile("::([\\d.]+)");

    @TempDir
    Path folder;

    @Test
    void openStaReadsItInSilenceAndFindsTheDelaysOfTheExtractedWires() throws IOException {
        Path technology = Outside.routedCorpus().resolve("ihp-sg13g2");
        Outside.needProgram("sta");
        unpack(technology.resolve("sg13g2_stdcell_typ_1p20V_25C.lib.gz"), "cells.lib");
        unpack(technology.resolve("lut4ab.v.gz"), "top.v");
        unpack(technology.resolve("lut4ab.spef.gz"), "extracted.spef");
        Run.of(
                        folder,
                        Checkout.CURRENT.command().toString(),
                        "spef",
                        technology.resolve("lut4ab.def.gz").toString(),
                        "--output",
                        "predicted.spef")
                .succeeded();

        double[] predicted = delays("predicted.spef");
        double[] extracted = delays("extracted.spef");

        assertEquals(extracted.length, predicted.length);
        double error = IntStream.range(0, extracted.length)
                        .mapToDouble(arc -> Math.abs(predicted[arc] - extracted[arc]))
                        .sum()
                / Arrays.stream(extracted).sum();
        assertTrue(extracted.length > 1000 && error < 0.03, extracted.length + " delays, off by " + error);
    }

    private double[] delays(String spef) throws IOException {
        Files.writeString(folder.resolve("run.tcl"), """
                read_liberty cells.lib
                read_verilog top.v
                link_design LUT4AB
                puts before
                read_spef %s
                puts after
                write_sdf -digits 5 top.sdf
                exit
                """.formatted(spef));
        String log = Run.of(folder, "sh", "-c", "sta -no_splash -no_init run.tcl 2>&1")
                .succeeded()
                .out();
        assertTrue(log.contains("before\nafter\n") || spef.startsWith("extracted"), log);
        return Files.readAllLines(folder.resolve("top.sdf")).stream()
                .filter(line -> line.contains("IOPATH"))
                .flatMap(line -> WORST_DELAY.matcher(line).results())
                .mapToDouble(delay -> Double.parseDouble(delay.group(1)))
                .toArray();
    }

    private void unpack(Path packed, String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, folder.resolve(name));
        }
    }
}

package org.steinwire.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.steinwire.layout.Design;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;

/** The design under test: the one that {@code -p file=FILE} names, or else a seeded random one. */
@State(Scope.Benchmark)
public class DesignFile {
    private static final int RANDOM_NETS = 200_000;

    @Param("")
    public String file;

    Design design;

    @Setup
    public void read() throws IOException, LayoutException {
        design = file.isEmpty() ? randomDesign() : Layouts.read(Path.of(file));
    }

    private static Design randomDesign() throws IOException, LayoutException {
        Random random = new Random(1);
        Path nets = Files.createTempFile("steinwire", ".nets");
        try {
            try (Writer out = Files.newBufferedWriter(nets)) {
                for (int net = 0; net < RANDOM_NETS; net++) {
                    // As in real designs, about 70 % of nets have at most three pins, and 90 % at most six.
                    int pins = (int) Math.min(2 * Math.pow(1 - random.nextDouble(), -0.56), 100);
                    out.write("NET n" + net + " " + pins + "\n");
                    for (int pin = 0; pin < pins; pin++) {
                        out.write(random.nextInt(10_000) + " " + random.nextInt(10_000) + "\n");
                    }
                }
            }
            return Layouts.read(nets);
        } finally {
            Files.delete(nets);
        }
    }
}

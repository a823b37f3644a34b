package org.steinwire.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Writes a placed DEF design of any size, with its LEF. Cells fill a square in rows, and each drives one net to cells
 * nearby: about 3.4 pins to a net, as in real designs, and a few nets with dozens.
 */
final class GeneratedDesign {
    private static final int CELL_WIDTH = 1600;
    private static final int CELL_HEIGHT = 2800;
    private static final int REACH = 12;
    private static final String LEF = """
            MACRO GATE
              SIZE 1.2 BY 2.8 ;
              PIN A PORT RECT 0.1 0.8 0.3 1.2 ; END END A
              PIN B PORT RECT 0.5 1.2 0.7 1.6 ; END END B
              PIN Y PORT RECT 0.9 1.6 1.1 2.4 ; END END Y
            END GATE
            """;

    private GeneratedDesign() {}

    /** Writes a design of this many nets, and as many cells, into the folder, and gives its DEF file. */
    static Path write(Path folder, int nets) throws IOException {
        Files.writeString(folder.resolve("cells.lef"), LEF);
        Path def = folder.resolve("generated.def");
        int side = (int) Math.ceil(Math.sqrt(nets));
        try (Writer out = Files.newBufferedWriter(def)) {
            out.write("VERSION 5.8 ;\nDESIGN generated ;\nUNITS DISTANCE MICRONS 1000 ;\nCOMPONENTS " + nets + " ;\n");
            for (int cell = 0; cell < nets; cell++) {
                int row = cell / side;
                out.write("    - core/g" + cell + " GATE + PLACED ( " + cell % side * CELL_WIDTH + " "
                        + row * CELL_HEIGHT + (row % 2 == 0 ? " ) N ;\n" : " ) FS ;\n"));
            }
            out.write("END COMPONENTS\nNETS " + nets + " ;\n");
            SplittableRandom random = new SplittableRandom(1);
            for (int net = 0; net < nets; net++) {
                out.write("    - core/n" + net + " ( core/g" + net + " Y )");
                for (int load = loads(random); load > 0; load--) {
                    int cell = Math.floorMod(
                            net + random.nextInt(-REACH, REACH) * side + random.nextInt(-REACH, REACH), nets);
                    out.write(" ( core/g" + cell + (load % 2 == 0 ? " A )" : " B )"));
                }
                out.write(" + USE SIGNAL ;\n");
            }
            out.write("END NETS\nEND DESIGN\n");
        }
        return def;
    }

    /** Deletes the design's files and their folder. */
    static void delete(Path def) throws IOException {
        Files.delete(def);
        Files.delete(def.resolveSibling("cells.lef"));
        Files.delete(def.getParent());
    }

    private static int loads(SplittableRandom random) {
        int percentile = random.nextInt(100);
        if (percentile < 55) {
            return 1;
        }
        return percentile < 98 ? random.nextInt(2, 5) : random.nextInt(10, 46);
    }
}

package org.steinwire.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.run.Analyzer;
import org.steinwire.analysis.internal.settings.Settings;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;

/** Small designs for tests, written to a folder and read as a user's would be. */
public final class Designs {
    /** Net {@code tee} has HPWL 7, MST 9 and Steiner 7; {@code data[3]} is 10 long and {@code data[10]} is 2. */
    public static final String FOUR_NETS = """
            NET tee 3
            0 0
            4 0
            2 3
            NET data[3] 2
            0 0
            6 4
            NET lone 1
            5 5
            NET data[10] 2
            1 1
            2 2
            """;

    /** Two cells of 2 by 4 with a pin at the centre. Net {@code far} is routed 6 over its 30; {@code tiny} 2 over 1. */
    private static final String ROUTED = """
            VERSION 5.8 ;
            DESIGN routed ;
            UNITS DISTANCE MICRONS 100 ;
            DIEAREA ( 0 0 ) ( 5000 5000 ) ;
            COMPONENTS 3 ;
            - u1 TAP + PLACED ( 0 0 ) N ;
            - u2 TAP + PLACED ( 1000 2000 ) N ;
            - u3 TAP + PLACED ( 100 0 ) N ;
            END COMPONENTS
            NETS 3 ;
            - tiny ( u1 A ) ( u3 A ) + ROUTED M1 ( 100 200 ) ( * 300 ) ( 200 * ) ( * 200 ) ;
            - far ( u1 B ) ( u2 B ) + ROUTED M1 ( 100 200 ) ( 1400 * ) ( * 2200 ) ( 1100 * ) ;
            - open ( u2 A ) ( u3 B ) ;
            END NETS
            END DESIGN
            """;

    private static final String TAP = """
            MACRO TAP
              SIZE 2 BY 4 ;
              PIN A PORT LAYER M1 ; RECT 0.5 1.5 1.5 2.5 ; END END A
              PIN B PORT LAYER M1 ; RECT 0.5 1.5 1.5 2.5 ; END END B
            END TAP
            """;

    private Designs() {}

    public static Path write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    public static Path routedFile(Path folder) throws IOException {
        write(folder, "tap.lef", TAP);
        return write(folder, "routed.def", ROUTED);
    }

    public static Estimate routed(Path folder) throws IOException, LayoutException {
        return analyze(routedFile(folder)).estimate();
    }

    public static Estimate estimate(Path folder, String nets) throws IOException, LayoutException {
        return analyze(Files.writeString(Files.createTempFile(folder, "design", ".nets"), nets))
                .estimate();
    }

    public static Analysis analyze(Path file) throws LayoutException {
        return new Analyzer(Settings.NONE, Settings.NONE, Workers.all()).analyze(file, Progress.NONE);
    }

    /** Nets on a coarse grid, so that many pins share a row or a place; most are small, and a few are large. */
    public static String randomNets(long seed, int count) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int net = 0; net < count; net++) {
            int pins = net % 200 == 7 ? 1100 : random.nextInt(random.nextInt(12) + 1) + net % 3;
            int reach = random.nextInt(8) == 0 ? 400 : 20;
            int x = random.nextInt(401 - reach);
            int y = random.nextInt(401 - reach);
            text.append("NET n").append(net).append(' ').append(pins).append('\n');
            for (int pin = 0; pin < pins; pin++) {
                text.append(x + random.nextInt(reach))
                        .append(' ')
                        .append(y + random.nextInt(reach))
                        .append('\n');
            }
        }
        return text.toString();
    }

    public static List<String> names(Estimate estimate, int[] nets) {
        return Arrays.stream(nets).mapToObj(estimate.design()::netName).toList();
    }
}

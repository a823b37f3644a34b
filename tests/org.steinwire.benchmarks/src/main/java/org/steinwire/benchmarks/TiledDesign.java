package org.steinwire.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Makes a large design of a small one. It edits the text, so that the records are as a real tool writes them. */
@Command(name = "steinwire tile", description = "Writes a DEF of renamed copies of a design, side by side.")
public final class TiledDesign implements Callable<Integer> {
    private static final Pattern DIE = Pattern.compile("DIEAREA \\( 0 0 \\) \\( (\\d+) (\\d+) \\) ;");
    /** What comes before the name of a record, of a pin's net, or of a connection's pin or component. */
    private static final Pattern BEFORE_NAME = Pattern.compile("(?m)^ *- |\\+ NET |\\( PIN |\\( (?=[A-Za-z_])");

    private static final Pattern PLACEMENT = Pattern.compile("(PLACED|FIXED) \\( (-?\\d+) (-?\\d+)");

    @Parameters(
            paramLabel = "FILE",
            description = "A placed, unrouted DEF as OpenROAD writes it, with its die at (0, 0).")
    private Path source;

    @Parameters(paramLabel = "COPIES")
    private int copies;

    @Parameters(paramLabel = "OUTPUT", description = "A new file.")
    private Path output;

    public static void main(String[] args) {
        System.exit(new CommandLine(new TiledDesign()).execute(args));
    }

    @Override
    public Integer call() {
        try {
            String text = Files.readString(source);
            if (copies < 1 || text.contains("ROUTED")) {
                throw new IOException("give an unrouted design, and one copy or more");
            }
            Matcher die = find(DIE, text, "DIEAREA from (0, 0)");
            List<Matcher> sections = new ArrayList<>();
            for (String name : List.of("COMPONENTS", "PINS", "NETS")) {
                sections.add(find(Pattern.compile("(?ms)^(" + name + ") (\\d+) ;\n(.*?)^END " + name), text, name));
            }
            try (Writer out = Files.newBufferedWriter(output, StandardOpenOption.CREATE_NEW)) {
                out.write(text, 0, die.start());
                write(Long.parseLong(die.group(1)), Long.parseLong(die.group(2)), sections, out);
            }
            return ExitCode.OK;
        } catch (IOException e) {
            System.err.println("cannot tile " + source + ": " + e);
            return ExitCode.USAGE;
        }
    }

    private void write(long width, long height, List<Matcher> sections, Writer out) throws IOException {
        int columns = (int) Math.ceil(Math.sqrt(copies));
        out.write("DIEAREA ( 0 0 ) ( " + width * columns + " " + height * columns + " ) ;\n");
        for (Matcher section : sections) {
            out.write(section.group(1) + " " + Long.parseLong(section.group(2)) * copies + " ;\n");
            for (int copy = 0; copy < copies; copy++) {
                String renamed = BEFORE_NAME.matcher(section.group(3)).replaceAll("$0t" + copy + "/");
                out.write(moved(renamed, copy % columns * width, copy / columns * height));
            }
            out.write("END " + section.group(1) + "\n");
        }
        out.write("END DESIGN\n");
    }

    private static String moved(String records, long dx, long dy) {
        return PLACEMENT
                .matcher(records)
                .replaceAll(at -> at.group(1) + " ( " + (Long.parseLong(at.group(2)) + dx) + " "
                        + (Long.parseLong(at.group(3)) + dy));
    }

    private static Matcher find(Pattern pattern, String text, String what) throws IOException {
        Matcher match = pattern.matcher(text);
        if (!match.find()) {
            throw new IOException("it has no " + what);
        }
        return match;
    }
}

package org.steinwire.layout.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steinwire.layout.internal.bookshelf.BookshelfFormat;
import org.steinwire.layout.internal.csv.CsvFormat;
import org.steinwire.layout.internal.def.DefFormat;
import org.steinwire.layout.internal.files.FileNames;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.gr.AccessPointFormat;
import org.steinwire.layout.internal.gr.GlobalRoutingFormat;
import org.steinwire.layout.internal.model.Netlist;
import org.steinwire.layout.internal.nets.PlainNetsFormat;
import org.steinwire.layout.internal.orlib.OrLibraryFormat;
import org.steinwire.layout.internal.stp.StpFormat;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.tsplib.TsplibFormat;

/** The list of formats, and the choice among them: by content first, and by file name second. */
public final class Formats {
    /** The first to recognise a file reads it, so those with the least telling signs come last. */
    private static final List<Format> ALL = Stream.<Format>concat(
                    Refusal.BINARY.stream(),
                    Stream.of(
                            new DefFormat(),
                            new BookshelfFormat(),
                            new GlobalRoutingFormat(),
                            new AccessPointFormat(),
                            new PlainNetsFormat(),
                            new StpFormat(),
                            new TsplibFormat(),
                            new OrLibraryFormat(),
                            Refusal.LEF,
                            Refusal.VERILOG,
                            new CsvFormat()))
            .toList();

    private Formats() {}

    /** Whether the file's content is that of a design. */
    public static boolean isDesign(Path file) {
        try {
            return byContent(Head.of(file))
                    .filter(format -> !(format instanceof Refusal))
                    .isPresent();
        } catch (InputException | Limit.Exceeded e) {
            return false;
        }
    }

    /** Carries out the reading, or throws an {@link InputException}. */
    public static Netlist read(Reading reading) {
        choose(reading.file()).read(reading);
        return reading.finish();
    }

    private static Format choose(Path file) {
        Head head = Head.of(file);
        Optional<Format> recognised = byContent(head);
        if (recognised.isEmpty() && head.content().isEmpty() && head.isWhole()) {
            String what = head.text().isBlank() ? "the file is empty" : "the file is empty but for comments";
            throw new InputException(Cause.NOT_A_DESIGN, file, 0, what + "; check the step that wrote it");
        }
        return recognised
                .or(() -> byName(file))
                .orElseThrow(() -> new InputException(
                        Cause.NOT_A_DESIGN,
                        file,
                        0,
                        "the format is not recognised; open a DEF, Bookshelf (.aux), ISPD (.gr or .net), .nets, OR-Library,"
                                + " TSPLIB or STP file, or a CSV table with x and y columns"));
    }

    private static Optional<Format> byContent(Head head) {
        return ALL.stream().filter(format -> format.recognises(head)).findFirst();
    }

    private static Optional<Format> byName(Path file) {
        String extension = FileNames.extension(file);
        return ALL.stream()
                .filter(format -> format.extensions().contains(extension))
                .findFirst();
    }
}

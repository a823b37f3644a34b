package org.steinwire.layout.internal.spef;

import java.nio.file.Path;
import java.util.List;
import org.steinwire.layout.Design;
import org.steinwire.layout.Diagnostic;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import org.steinwire.layout.internal.fault.Faults;
import org.steinwire.layout.internal.text.WordLexer;

/** Each net's capacitance and resistance, as an extractor's SPEF file gives them. It is immutable. */
public final class ExtractedRc {
    private final double[] capacitances;
    private final double[] resistances;
    private final List<Diagnostic> warnings;

    ExtractedRc(double[] capacitances, double[] resistances, List<Diagnostic> warnings) {
        this.capacitances = capacitances;
        this.resistances = resistances;
        this.warnings = warnings;
    }

    /**
     * Reads the file as a stream. Of a min:typ:max triple it takes the typical value.
     *
     * @throws LayoutException if the file is broken, cut short, or of another design
     */
    public static ExtractedRc read(Path spef, Design design, Progress progress) throws LayoutException {
        return Faults.read(spef, progress, reading -> {
            try (WordLexer in = reading.openWords(spef)) {
                return new SpefParser(in, reading.warnings(), design).read();
            }
        });
    }

    /** The wire's total in fF, with its coupling and without its pins' own; NaN if the file lacks the net. */
    public double capacitance(int net) {
        return capacitances[net];
    }

    /** The sum of the net's resistors in ohms; NaN if the file lacks the net, or has only a reduced model of it. */
    public double resistance(int net) {
        return resistances[net];
    }

    /** These tell of the few nets that only one of the file and the design has. */
    public List<Diagnostic> warnings() {
        return warnings;
    }
}

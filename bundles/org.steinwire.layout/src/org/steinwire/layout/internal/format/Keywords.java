package org.steinwire.layout.internal.format;

import java.util.List;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.PinDirection;
import org.steinwire.layout.internal.text.Lexer;
import org.steinwire.layout.internal.text.Slice;

/** The words for orientations, directions and placements, which several readers share. */
public final class Keywords {
    private static final List<String> INPUT = List.of("INPUT", "I", "IN", "SINK", "LOAD", "RECEIVER");
    private static final List<String> OUTPUT = List.of("OUTPUT", "O", "OUT", "DRIVER", "SOURCE");
    private static final List<String> INOUT =
            List.of("INOUT", "B", "IO", "I/O", "IN/OUT", "BIDI", "BIDIR", "BIDIRECT", "BIDIRECTIONAL", "FEEDTHRU");

    private Keywords() {}

    /** The orientation that the lexer's latest token names. */
    public static Orientation orientation(Lexer in) {
        Orientation orientation = orientationOrNull(in.token());
        if (orientation == null) {
            throw in.unexpected("an orientation (N, S, E, W, FN, FS, FE or FW)");
        }
        return orientation;
    }

    public static Orientation orientationOrNull(Slice name) {
        boolean isFlipped = name.length() == 2 && name.startsWith("F");
        return switch (isFlipped || name.length() == 1 ? name.at(name.length() - 1) : 0) {
            case 'N', 'n' -> isFlipped ? Orientation.FN : Orientation.N;
            case 'S', 's' -> isFlipped ? Orientation.FS : Orientation.S;
            case 'E', 'e' -> isFlipped ? Orientation.FE : Orientation.E;
            case 'W', 'w' -> isFlipped ? Orientation.FW : Orientation.W;
            default -> null;
        };
    }

    public static PinDirection direction(Slice word) {
        if (word.isAny(INPUT)) {
            return PinDirection.INPUT;
        }
        if (word.isAny(OUTPUT)) {
            return PinDirection.OUTPUT;
        }
        return word.isAny(INOUT) ? PinDirection.INOUT : PinDirection.UNKNOWN;
    }

    /** Whether it is one of DEF's words for a cell or pin that has a place. */
    public static boolean isPlacement(Slice word) {
        return word.is("PLACED") || word.is("FIXED") || word.is("COVER") || word.is("SOFTFIXED");
    }
}

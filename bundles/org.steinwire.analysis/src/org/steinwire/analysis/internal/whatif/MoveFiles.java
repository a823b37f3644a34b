package org.steinwire.analysis.internal.whatif;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import org.steinwire.layout.internal.rewrite.CellMove;
import org.steinwire.layout.internal.rewrite.DefCopy;
import org.steinwire.layout.internal.tech.Orientation;

/** Writes a what-if's moved cells for other tools: as Tcl for OpenROAD, or as a copy of the DEF. */
public final class MoveFiles {
    private static final String HEAD = """
            # Cells moved in Steinwire. Source this in OpenROAD with the design loaded. Places are in microns.
            proc steinwire_move {name x y orientation} {
                set block [ord::get_db_block]
                set cell [$block findInst $name]
                if {$cell eq "NULL"} {
                    error "the design has no cell $name"
                }
                set units [$block getDbUnitsPerMicron]
                set status [$cell getPlacementStatus]
                $cell setPlacementStatus PLACED
                $cell setOrient $orientation
                $cell setLocation [expr {round($x * $units)}] [expr {round($y * $units)}]
                $cell setPlacementStatus $status
            }
            """;

    private MoveFiles() {}

    /** Whether cells have moved, in a design that was read from a DEF. */
    public static boolean arePossible(WhatIf whatIf) {
        return !whatIf.movedCells().isEmpty()
                && DefCopy.isPossible(whatIf.estimate().design());
    }

    /** The copy differs from the design's file only in the places of those cells. */
    public static void writeDef(WhatIf whatIf, OutputStream out, Progress progress)
            throws IOException, LayoutException {
        List<CellMove> moves = whatIf.movedCells().stream()
                .map(place -> new CellMove(place.cell(), place.x(), place.y(), place.orientation()))
                .toList();
        DefCopy.write(whatIf.estimate().design(), moves, out, progress);
    }

    public static void writeTcl(WhatIf whatIf, OutputStream out) throws IOException {
        StringBuilder script = new StringBuilder(HEAD);
        for (CellPlace place : whatIf.movedCells()) {
            // OpenROAD keeps a name as DEF spells it.
            String name = quoted(whatIf.estimate().design().cellName(place.cell()));
            script.append(String.format(
                    Locale.ROOT,
                    "steinwire_move %s %.6f %.6f %s\n",
                    name,
                    place.x(),
                    place.y(),
                    turn(place.orientation())));
        }
        out.write(script.toString().getBytes(StandardCharsets.US_ASCII));
    }

    /** One Tcl word in which nothing is substituted. It is ASCII, as Tcl reads a script in the system's encoding. */
    private static String quoted(String name) {
        StringBuilder word = new StringBuilder("\"");
        for (char character : name.toCharArray()) {
            if (character < ' ' || character > '~') {
                word.append(String.format("\\u%04x", (int) character));
            } else {
                word.append("\\\"$[]{}".indexOf(character) >= 0 ? "\\" : "").append(character);
            }
        }
        return word.append('"').toString();
    }

    private static String turn(Orientation orientation) {
        return switch (orientation) {
            case N -> "R0";
            case W -> "R90";
            case S -> "R180";
            case E -> "R270";
            case FN -> "MY";
            case FS -> "MX";
            case FW -> "MXR90";
            case FE -> "MYR90";
        };
    }
}

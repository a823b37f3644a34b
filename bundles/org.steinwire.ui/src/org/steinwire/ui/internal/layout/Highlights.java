package org.steinwire.ui.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.layout.Box;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.scene.Highlight;

/** Turns the selection and a what-if into what the drawing shows boldly. */
final class Highlights {
    private Highlights() {}

    static Highlight of(Estimate estimate, int[] selection, Optional<WhatIf> whatIf) {
        // After Select All there is nothing for the selection to stand out from, and a second index to save.
        int[] bold = selection.length > 1 && selection.length == estimate.netCount() ? new int[0] : selection;
        return whatIf.map(moves -> of(bold, moves)).orElseGet(() -> Highlight.of(estimate, bold));
    }

    private static Highlight of(int[] selection, WhatIf whatIf) {
        Design design = whatIf.estimate().design();
        IntStream changed = whatIf.changedNets().keySet().stream().mapToInt(Integer::intValue);
        int[] nets =
                IntStream.concat(Arrays.stream(selection), changed).distinct().toArray();
        List<Highlight.MovedCell> cells = new ArrayList<>();
        whatIf.cellMoves().forEach((cell, offset) -> {
            double x = design.cellX(cell) + offset.dx();
            double y = design.cellY(cell) + offset.dy();
            cells.add(new Highlight.MovedCell(
                    cell, new Box(x, y, x + design.cellWidth(cell), y + design.cellHeight(cell))));
        });
        return new Highlight(whatIf.estimate(), nets, whatIf, cells);
    }
}

package org.steinwire.ui.internal.layout;

import java.util.Optional;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.render.internal.index.LayoutIndex;
import org.steinwire.render.internal.scene.Highlight;

/** Turns the selection and a what-if into what the drawing shows boldly. */
final class Highlights {
    private Highlights() {}

    static Highlight of(LayoutIndex index, int[] selection, Optional<WhatIf> whatIf) {
        // After Select All there is nothing for the selection to stand out from, and a second index to save.
        int[] bold =
                selection.length > 1 && selection.length == index.estimate().netCount() ? new int[0] : selection;
        return whatIf.map(moves -> Highlight.ofMoves(index, moves, bold)).orElseGet(() -> Highlight.of(index, bold));
    }
}

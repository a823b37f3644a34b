package org.steinwire.ui.internal.layout;

import java.util.Optional;
import org.steinwire.analysis.internal.whatif.BestPlace;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.render.internal.chart.Chart;
import org.steinwire.render.internal.index.LayoutIndex;
import org.steinwire.render.internal.scene.Highlight;
import org.steinwire.solver.SteinerTree;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.DesignSelection;
import org.steinwire.ui.internal.model.Rival;
import org.steinwire.ui.internal.model.SelectedCell;
import org.steinwire.ui.internal.model.Toggle;

/**
 * What the drawing shows boldly. Arrays are compared by identity, which serves because each is replaced when it changes.
 *
 * @param nets the selected ones, or else those of the picked group
 * @param moving whether cells may be dragged
 * @param earlier a tree from another placement
 */
record Emphasis(
        LayoutIndex index,
        int[] nets,
        Optional<SelectedCell> cell,
        Optional<Rival> rival,
        Optional<WhatIf> whatIf,
        boolean moving,
        Optional<SteinerTree> earlier) {

    static Emphasis of(DesignModel model, Optional<SteinerTree> earlier) {
        DesignSelection selection = model.selection();
        return new Emphasis(
                model.loaded().orElseThrow().index(),
                model.group()
                        .filter(group -> selection.isEmpty())
                        .map(Chart.Part::nets)
                        .orElse(selection.nets()),
                selection.cell(),
                selection.rival(),
                model.whatIf().shown(),
                model.switches().isOn(Toggle.WHAT_IF),
                earlier);
    }

    /** Builds trees, so call it off the UI thread. */
    Highlight highlight() {
        // After Select All there is nothing for the selection to stand out from, and a second index to save.
        int[] bold = nets.length > 1 && nets.length == index.estimate().netCount() ? new int[0] : nets;
        if (cell.isPresent()) {
            return aroundCell(cell.get().index());
        }
        if (earlier.isPresent()) {
            return Highlight.ofChange(index, bold, earlier.get());
        }
        return whatIf.map(moves -> Highlight.ofMoves(index, moves, bold))
                .or(() -> rival.map(tree -> Highlight.ofChoice(index, tree.curve(), tree.choice())))
                .orElseGet(() -> Highlight.of(index, bold));
    }

    private Highlight aroundCell(int selected) {
        WhatIf moves = whatIf.orElseGet(() -> WhatIf.of(index.estimate()));
        Highlight highlight = Highlight.ofCell(index, moves, selected);
        return moving
                ? BestPlace.of(moves, selected)
                        .map(best -> highlight.with(best, index.estimate().design()))
                        .orElse(highlight)
                : highlight;
    }
}

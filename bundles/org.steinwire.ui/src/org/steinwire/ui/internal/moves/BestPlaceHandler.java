package org.steinwire.ui.internal.moves;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.steinwire.analysis.internal.whatif.BestPlace;
import org.steinwire.analysis.internal.whatif.CellPlace;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Move;
import org.steinwire.ui.internal.model.SelectedCell;
import org.steinwire.ui.internal.model.Toggle;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.FileJob;

/** Moves the selected cell to where its nets are shortest, as a step of the what-if. */
public final class BestPlaceHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return model.selection().cell().isPresent();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) {
        SelectedCell cell = model.selection().cell().orElseThrow();
        Optional<WhatIf> shown = model.whatIf().shown();
        WhatIf moves = shown.orElseGet(() -> WhatIf.of(cell.estimate()));
        CellPlace from = moves.placeOf(cell.index());
        model.switches().set(Toggle.WHAT_IF, true);
        Background.visible("Finding the best place").follow(progress -> BestPlace.of(moves, cell.index()), best -> {
            if (best.isEmpty()) {
                FileJob.say(model.window(), "No place was found where the nets of " + cell.name() + " are shorter.");
            } else if (model.selection().cell().equals(Optional.of(cell))
                    && model.whatIf().shown().equals(shown)) {
                CellPlace to = best.get().place();
                model.whatIf().commit(new Move(Move.Subject.CELL, cell.index(), to.x() - from.x(), to.y() - from.y()));
            }
        });
    }
}

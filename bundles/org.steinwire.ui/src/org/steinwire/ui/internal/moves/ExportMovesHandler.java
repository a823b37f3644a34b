package org.steinwire.ui.internal.moves;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.steinwire.analysis.internal.whatif.MoveFiles;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.part.DesignHandler;
import org.steinwire.ui.internal.part.Export;

/** Saves the moved cells as a script for OpenROAD, or as a copy of the DEF. */
public final class ExportMovesHandler extends DesignHandler {
    @Override
    protected boolean canActOn(DesignModel model) {
        return model.whatIf().shown().filter(MoveFiles::arePossible).isPresent();
    }

    @Override
    protected void execute(DesignModel model, ExecutionEvent event) throws ExecutionException {
        WhatIf moves = model.whatIf().shown().orElseThrow();
        Export.ask(
                event,
                model.loaded().orElseThrow().analysis().inputs(),
                "moved",
                List.of(
                        new Export("Tcl for OpenROAD", ".tcl", (out, progress) -> MoveFiles.writeTcl(moves, out)),
                        new Export(
                                "DEF with the cells moved",
                                ".def",
                                (out, progress) -> MoveFiles.writeDef(moves, out, progress))));
    }
}

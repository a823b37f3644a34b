package org.steinwire.ui.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.ui.internal.Background;

/**
 * The moves that the user has tried on a design, as operations in Eclipse's undo history. The list of moves changes at
 * once; the trees that follow from it are solved in the background, since a cell may sit on a huge net.
 */
public final class WhatIfHistory {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this, "What-if");
    private final Background solver = Background.quiet("Solving the what-if");
    private final Runnable onChange;
    /** The moves that were last solved, each with its result. Only the background job touches it. */
    private final List<Solved> solved = new ArrayList<>();

    private Optional<Estimate> estimate = Optional.empty();
    private List<Move> moves = List.of();
    private Optional<WhatIf> shown = Optional.empty();

    private record Solved(Move move, WhatIf result) {}

    WhatIfHistory(Runnable onChange) {
        this.onChange = onChange;
    }

    public IUndoContext undoContext() {
        return context;
    }

    /** The design with the moves made; empty while nothing is moved. */
    public Optional<WhatIf> shown() {
        return shown;
    }

    /** Shows a move that is still being dragged. */
    public void preview(Move move) {
        solve(with(move));
    }

    public void dropPreview() {
        solve(moves);
    }

    public void commit(Move move) {
        estimate.ifPresent(current -> record(move.label(current.design()), with(move)));
    }

    /** Puts everything back, as a step that can itself be undone. */
    public void reset() {
        if (!moves.isEmpty()) {
            record("Reset What-If", List.of());
        }
    }

    /** Keeps the moves if the estimate is of the same design. A design that was read again has other indexes. */
    void rebase(Optional<Estimate> next) {
        if (!next.map(Estimate::design).equals(estimate.map(Estimate::design))) {
            moves = List.of();
            history.dispose(context, true, true, false);
        }
        estimate = next;
        shown = Optional.empty();
        solver.cancel();
        solve(moves);
    }

    private List<Move> with(Move move) {
        return Stream.concat(moves.stream(), Stream.of(move)).toList();
    }

    private void record(String label, List<Move> after) {
        history.add(new Step(label, moves, after));
        adopt(after);
    }

    private IStatus adopt(List<Move> next) {
        moves = next;
        solve(next);
        return Status.OK_STATUS;
    }

    private void solve(List<Move> wanted) {
        Optional<Estimate> base = estimate;
        solver.follow(progress -> replay(base, wanted), result -> {
            if (!result.equals(shown)) {
                shown = result;
                onChange.run();
            }
        });
    }

    private Optional<WhatIf> replay(Optional<Estimate> base, List<Move> wanted) {
        int kept = 0;
        while (kept < Math.min(solved.size(), wanted.size())
                && solved.get(kept).move().equals(wanted.get(kept))
                && base.equals(Optional.of(solved.get(kept).result().estimate()))) {
            kept++;
        }
        solved.subList(kept, solved.size()).clear();
        for (Move move : wanted.subList(kept, wanted.size())) {
            solved.add(new Solved(move, move.applyTo(latest().orElseGet(() -> WhatIf.of(base.orElseThrow())))));
        }
        return latest().filter(result -> !result.isEmpty());
    }

    private Optional<WhatIf> latest() {
        return solved.isEmpty()
                ? Optional.empty()
                : Optional.of(solved.get(solved.size() - 1).result());
    }

    private final class Step extends AbstractOperation {
        private final List<Move> before;
        private final List<Move> after;

        Step(String label, List<Move> before, List<Move> after) {
            super(label);
            this.before = before;
            this.after = after;
            addContext(context);
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return adopt(after);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return adopt(after);
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return adopt(before);
        }
    }
}

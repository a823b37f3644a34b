package org.steinwire.ui.internal.layout;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RadioState;
import org.eclipse.ui.part.IShowInTarget;
import org.eclipse.ui.part.ShowInContext;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.ui.internal.Commands;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.model.Change;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.model.WorkspaceFiles;
import org.steinwire.ui.internal.part.DesignView;
import org.steinwire.ui.internal.part.Texts;
import org.steinwire.ui.internal.part.Views;

/** The Wire Estimate view: the design with its trees, the banners above it and the totals below. */
public final class EstimateView extends DesignView implements IShowInTarget {
    private LayoutCanvas canvas;
    private Notices notices;
    private Footer footer;
    private Optional<Path> shownFile = Optional.empty();

    /** The drawing in the window where a command runs, which is brought into sight. */
    static Optional<LayoutCanvas> canvasFor(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        return Views.show(page, Ids.ESTIMATE_VIEW, IWorkbenchPage.VIEW_VISIBLE)
                .map(view -> ((EstimateView) view).canvas);
    }

    public LayoutCanvas canvas() {
        return canvas;
    }

    @Override
    protected String invitation() {
        return "Select a placed design in the Project Explorer, or drop one here.\n\n"
                + "<a href=\"open\">Open a design...</a>" + Texts.GAP + "<a href=\"openSample\">Open the sample</a>";
    }

    @Override
    protected void createContent(Composite parent, IMemento savedState) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        notices = new Notices(parent, model(), this::followLink);
        canvas = new LayoutCanvas(parent, model());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        footer = new Footer(parent, model(), canvas);
        installContextMenu(canvas);
        getSite().getService(IContextService.class).activateContext(Ids.DRAWING_CONTEXT);

        SavedState.restore(savedState, model(), canvas);
        shownFile = model().file();
        listenToSwitches();
        FileFollower follower = new FileFollower(this, model());
        canvas.addListener(SWT.Dispose, event -> follower.dispose());
        if (shownFile.isEmpty()) {
            follower.catchUp();
        }
    }

    @Override
    protected void changed(Change change) {
        if (!shownFile.equals(model().file())) {
            shownFile = model().file();
            canvas.showAll();
        }
        switch (change) {
            case STATUS, ESTIMATE -> showStatus();
            case WHAT_IF -> notices.updateWhatIf();
            case SELECTION -> canvas.revealSelection();
            case GROUP -> canvas.redraw();
        }
        canvas.refresh();
    }

    @Override
    protected void focusContent() {
        canvas.setFocus();
    }

    @Override
    public boolean show(ShowInContext context) {
        Optional<Path> file =
                WorkspaceFiles.pathOf(context.getSelection()).or(() -> WorkspaceFiles.pathOf(context.getInput()));
        file.ifPresent(model()::open);
        return file.isPresent();
    }

    @Override
    public void saveState(IMemento state) {
        if (canvas != null) {
            SavedState.save(state, model(), canvas);
        }
    }

    private void showStatus() {
        notices.update();
        footer.showSummary();
        model().loaded()
                .filter(loaded -> !model().isBusy())
                .map(Loaded::estimate)
                .ifPresent(estimate -> {
                    Commands.state("metric", RadioState.STATE_ID).setValue(Keys.of(estimate.metric()));
                    Commands.state("solver", RadioState.STATE_ID).setValue(Keys.of(estimate.solver()));
                });
    }

    private void listenToSwitches() {
        IStateListener switched = (state, old) -> {
            if (state == Toggle.SIDE_BY_SIDE.state()) {
                canvas.revealSelection();
            }
            notices.updateWhatIf();
            canvas.refresh();
        };
        IPropertyChangeListener preferences = event -> canvas.getDisplay().asyncExec(() -> {
            if (!canvas.isDisposed()) {
                canvas.refresh();
            }
        });
        List<State> states = Stream.concat(
                        Arrays.stream(Toggle.values()).map(Toggle::state), Stream.of(HeatDirectionHandler.state()))
                .toList();
        states.forEach(state -> state.addListener(switched));
        Preferences.store().addPropertyChangeListener(preferences);
        canvas.addListener(SWT.Dispose, event -> {
            states.forEach(state -> state.removeListener(switched));
            Preferences.store().removePropertyChangeListener(preferences);
        });
    }
}

package org.steinwire.ui.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.diff.DiffText;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.render.internal.tree.TreePair;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.canvas.SketchCanvas;
import org.steinwire.ui.internal.part.Texts;
import org.steinwire.ui.internal.table.TextRows;

/** A comparison on the screen: its totals and its nets, beside both trees of the selected net. */
final class ComparisonPanel extends Composite {
    private static final List<Integer> WIDTHS = List.of(130, 84, 84, 84, 84);

    private final Background building = Background.quiet("Building both trees");
    private final Combo shown;
    private final CLabel turnover;
    private final Table totals;
    private final TextRows nets;
    private final SketchCanvas canvas;
    private Optional<Diff> diff = Optional.empty();
    private int[] rows = new int[0];

    /** Which nets the table lists. */
    private enum Choice {
        ALL("All nets", diff -> NetLists.all(diff.size())),
        ADDED("Added nets", Diff::addedRows),
        REMOVED("Removed nets", Diff::removedRows);

        private final String title;
        private final Function<Diff, int[]> rows;

        Choice(String title, Function<Diff, int[]> rows) {
            this.title = title;
            this.rows = rows;
        }
    }

    ComparisonPanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        SashForm panes = new SashForm(this, SWT.HORIZONTAL);
        Composite lists = new Composite(panes, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 4).applyTo(lists);
        totals = new Table(lists, SWT.NO_SCROLL | SWT.HIDE_SELECTION);
        totals.setHeaderVisible(true);
        TextRows.addColumns(totals, DiffText.TOTAL_COLUMNS, WIDTHS);
        shown = new Combo(lists, SWT.READ_ONLY);
        Arrays.stream(Choice.values()).forEach(choice -> shown.add(choice.title));
        shown.select(0);
        shown.addListener(SWT.Selection, event -> list());
        turnover = new CLabel(lists, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(turnover);
        nets = new TextRows(lists, DiffText.NET_COLUMNS, WIDTHS, this::drawSelected);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(nets.control());
        canvas = new SketchCanvas(panes, "Both trees of the selected net");
        panes.setWeights(11, 10);
        addListener(SWT.Dispose, event -> building.cancel());
    }

    void show(Diff compared) {
        diff = Optional.of(compared);
        totals.removeAll();
        totals.getColumn(0)
                .setText("Total, "
                        + Texts.plain(Figures.unit(compared.after().design().unit())));
        DiffText.totals(compared, List.of())
                .forEach(cells -> new TableItem(totals, SWT.NONE).setText(cells.toArray(String[]::new)));
        int height = totals.getHeaderHeight() + totals.getItemCount() * totals.getItemHeight() + 2;
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(0, height)
                .applyTo(totals);
        turnover.setText(DiffText.turnover(compared));
        totals.getParent().layout();
        list();
    }

    /** Lets go of the two designs, which may be large. */
    void clear() {
        building.cancel();
        diff = Optional.empty();
        nets.clear();
    }

    @Override
    public boolean setFocus() {
        return nets.control().table().setFocus();
    }

    private void list() {
        Diff compared = diff.orElseThrow();
        rows = Choice.values()[shown.getSelectionIndex()].rows.apply(compared);
        nets.show(
                rows.length,
                row -> DiffText.net(compared, rows[row]),
                IntStream.range(0, rows.length).findFirst());
        drawSelected();
    }

    private void drawSelected() {
        building.cancel();
        if (nets.selected().isEmpty()) {
            canvas.say("Select a net to see both of its trees.");
            return;
        }
        Diff compared = diff.orElseThrow();
        int row = rows[nets.selected().getAsInt()];
        building.replace(progress -> TreePair.of(compared, row), pair -> {
            canvas.lookAt(pair.trees());
            canvas.draw(pair::paint);
        });
    }
}

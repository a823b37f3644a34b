package org.steinwire.ui.internal.summary;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.render.internal.chart.Chart;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.ShiftedPainter;
import org.steinwire.render.internal.paint.TextStyle;
import org.steinwire.ui.internal.canvas.PainterCanvas;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.part.Texts;

/** The design's key figures and its charts, one below the other. Clicking a bar lists its nets in the table. */
public final class ChartsCanvas extends PainterCanvas {
    private static final int MARGIN = 12;
    private static final int LINE = 19;
    private static final int HEADING = 34;
    private static final String OVER_MST = " over MST";

    private final DesignModel model;
    private Optional<Estimate> estimate = Optional.empty();
    private List<Chart> charts = List.of();

    ChartsCanvas(Composite parent, DesignModel model) {
        super(parent);
        this.model = model;
        setAccessibleName("Totals and charts");
        addListener(SWT.MouseMove, event -> {
            Optional<Chart.Part> part = partAt(event.x, event.y);
            setCursor(part.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            String tip = part.map(nets -> Texts.plain(nets.description())).orElse(null);
            if (!Objects.equals(tip, getToolTipText())) {
                setToolTipText(tip);
            }
        });
        addListener(
                SWT.MouseDown,
                event -> partAt(event.x, event.y)
                        .filter(part -> event.button == 1)
                        .ifPresent(this::pick));
    }

    void show(Optional<Estimate> shown, List<Chart> itsCharts) {
        estimate = shown;
        charts = itsCharts;
        redraw();
    }

    /** The bar or point under a pixel. */
    public Optional<Chart.Part> partAt(int x, int y) {
        int width = getClientArea().width - 2 * MARGIN;
        for (int i = 0; i < charts.size(); i++) {
            int top = top(i, width);
            if (y >= top && y < top + charts.get(i).height(width) && isCurrent()) {
                return charts.get(i).partAt(x - MARGIN, y - top, width);
            }
        }
        return Optional.empty();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = Math.max(widthHint, 4 * MARGIN);
        return new Point(width, top(charts.size(), width - 2 * MARGIN) - HEADING + MARGIN);
    }

    @Override
    protected void paint(Painter painter, int width, int height) {
        Palette palette = palette();
        int inner = width - 2 * MARGIN;
        estimate.ifPresent(shown -> paintFacts(painter, shown, width));
        for (int i = 0; i < charts.size(); i++) {
            int top = top(i, inner);
            painter.text(charts.get(i).title(), MARGIN, top - 12, Align.LEFT, TextStyle.BOLD, palette.text());
            charts.get(i).paint(new ShiftedPainter(painter, MARGIN, top), palette, inner, model.group());
        }
    }

    /** The three lines above the charts. */
    static List<String> facts(Estimate estimate) {
        Totals totals = estimate.totals();
        double proven = totals.nets() == 0 ? 0 : 100.0 * totals.optimalNets() / totals.nets();
        return List.of(
                "Steiner saves " + Figures.percent(totals.reductionPercent()) + OVER_MST,
                Figures.count(totals.nets(), "net") + Texts.DOT + Figures.count(totals.pins(), "pin"),
                // Rounded down, so that 100 % means every net.
                Figures.percent(Math.floor(proven * 10) / 10) + " of nets proven optimal");
    }

    private void paintFacts(Painter painter, Estimate shown, int width) {
        List<String> facts = facts(shown);
        Palette palette = palette();
        // The view's own title says what the saving is over.
        boolean fits = painter.textWidth(facts.get(0), TextStyle.TITLE) <= width - 1.5 * MARGIN;
        String headline = fits ? facts.get(0) : facts.get(0).replace(OVER_MST, "");
        painter.text(headline, MARGIN, MARGIN + 8, Align.LEFT, TextStyle.TITLE, palette.text());
        Optional<String> note = model.failure()
                .map(any -> "Stale: the last good estimate")
                .or(() -> model.whatIf().shown().map(any -> "Without the what-if"));
        String counts =
                Texts.leadingItems(facts.get(1), line -> painter.textWidth(line, TextStyle.NORMAL) <= width - MARGIN);
        painter.text(counts, MARGIN, MARGIN + 11 + LINE, Align.LEFT, TextStyle.NORMAL, palette.mutedText());
        painter.text(
                note.orElse(facts.get(2)),
                MARGIN,
                MARGIN + 11 + 2 * LINE,
                Align.LEFT,
                note.isPresent() ? TextStyle.BOLD : TextStyle.NORMAL,
                note.isPresent() ? palette.accent() : palette.mutedText());
    }

    private int top(int chart, int width) {
        return MARGIN
                + 3 * LINE
                + HEADING
                + charts.stream()
                        .limit(chart)
                        .mapToInt(above -> above.height(width) + HEADING)
                        .sum();
    }

    /** The charts of an earlier estimate stay up until the next are ready, but their nets no longer hold. */
    private boolean isCurrent() {
        return estimate.equals(model.loaded().map(Loaded::estimate));
    }

    private void pick(Chart.Part part) {
        model.setGroup(model.group().equals(Optional.of(part)) ? Optional.empty() : Optional.of(part));
    }
}

package org.steinwire.render.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.TextStyle;

/** Horizontal bars, each with its label before it and its value after it, so nothing rests on colour or an axis.
 *
 * @param leastScale the value that the whole width stands for, unless a bar is longer
 */
record BarChart(String title, List<Bar> bars, double leastScale) implements Chart {
    private static final int ROW = 19;
    private static final int BAR = 12;
    private static final int GAP = 8;
    private static final double PICKED_OPACITY = 0.18;

    /** One bar. Its part is empty where there are no nets to pick. */
    record Bar(String label, double value, String valueText, ToIntFunction<Palette> color, Optional<Part> part) {}

    BarChart(String title, List<Bar> bars) {
        this(title, bars, 0);
    }

    @Override
    public int height(int width) {
        return ROW * bars.size();
    }

    @Override
    public void paint(Painter painter, Palette palette, int width, Optional<Part> picked) {
        double left = widest(painter, Bar::label) + GAP;
        double room = Math.max(0, width - left - widest(painter, Bar::valueText) - GAP);
        double largest = bars.stream().mapToDouble(Bar::value).reduce(leastScale, Math::max);
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            double middle = (row + 0.5) * ROW;
            if (picked.isPresent() && picked.equals(bar.part())) {
                painter.fillRect(0, row * ROW, width, ROW, Colors.fade(palette.accent(), PICKED_OPACITY));
                painter.strokeRect(0.5, row * ROW + 0.5, width - 1, ROW - 1, Pen.solid(palette.accent(), 1));
            }
            painter.text(bar.label(), left - GAP + 2, middle, Align.RIGHT, TextStyle.SMALL, palette.mutedText());
            if (bar.value() > 0) {
                painter.fillRect(
                        left,
                        middle - BAR / 2.0,
                        Math.max(1, room * bar.value() / largest),
                        BAR,
                        bar.color().applyAsInt(palette));
            }
            painter.text(bar.valueText(), width - 2, middle, Align.RIGHT, TextStyle.SMALL, palette.text());
        }
    }

    @Override
    public Optional<Part> partAt(double x, double y, int width) {
        return y >= 0 && y < height(width) ? bars.get((int) (y / ROW)).part() : Optional.empty();
    }

    private double widest(Painter painter, Function<Bar, String> text) {
        return bars.stream()
                .mapToDouble(bar -> painter.textWidth(text.apply(bar), TextStyle.SMALL))
                .max()
                .orElse(0);
    }
}

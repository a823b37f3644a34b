package org.steinwire.render.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.nets.Captions;
import org.steinwire.analysis.internal.nets.Detours;
import org.steinwire.analysis.internal.nets.Distributions;
import org.steinwire.analysis.internal.nets.NetGroup;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.render.internal.chart.BarChart.Bar;
import org.steinwire.render.internal.paint.Palette;

/** Makes the charts of an estimate. Each takes a pass over the nets, so make them once and off the UI thread. */
public final class Charts {
    private Charts() {}

    /** The summary, then the plot if the design is routed. */
    public static List<Chart> all(Estimate estimate) {
        return Stream.concat(summary(estimate).stream(), routedPlot(estimate).stream())
                .toList();
    }

    /** The totals, the saving by pin count, and the histogram of lengths. */
    public static List<Chart> summary(Estimate estimate) {
        return List.of(totals(estimate), savingByPinCount(estimate), lengthHistogram(estimate));
    }

    /** Routed against Steiner length, unless no net is routed. */
    public static Optional<Chart> routedPlot(Estimate estimate) {
        int[] routed = Detours.routedNets(estimate);
        return routed.length == 0 ? Optional.empty() : Optional.of(new RoutedPlot(estimate, routed));
    }

    private static Chart totals(Estimate estimate) {
        Totals totals = estimate.totals();
        String unit = estimate.design().unit();
        List<Bar> bars = new ArrayList<>();
        bars.add(total("HPWL", totals.hpwl(), unit, Palette::hpwl));
        bars.add(total("MST", totals.mst(), unit, Palette::mst));
        bars.add(total("Steiner", totals.steiner(), unit, Palette::steiner));
        totals.routed()
                .ifPresent(
                        routed -> bars.add(total(Captions.routed(estimate.design()), routed, unit, Palette::routed)));
        return new BarChart("Total wire length", bars);
    }

    private static Chart savingByPinCount(Estimate estimate) {
        List<Bar> bars = new ArrayList<>();
        for (NetGroup group : Distributions.byPinCount(estimate)) {
            double saving = group.totals().reductionPercent();
            bars.add(bar(group, saving, Figures.percent(saving), "pins"));
        }
        return new BarChart("Saving over MST, by pin count", bars);
    }

    private static Chart lengthHistogram(Estimate estimate) {
        String unit = Figures.unit(estimate.design().unit());
        List<Bar> bars = Distributions.byLength(estimate).stream()
                .map(group -> bar(group, group.nets().length, Figures.count(group.nets().length), unit))
                .toList();
        return new BarChart("Nets by Steiner length, " + unit, bars);
    }

    private static Bar total(String label, double length, String unit, ToIntFunction<Palette> color) {
        return new Bar(label, length, Figures.length(length, unit), color, Optional.empty());
    }

    private static Bar bar(NetGroup group, double value, String valueText, String noun) {
        String description = Figures.count(group.nets().length, "net") + " of " + group.label() + " " + noun;
        return new Bar(
                group.label(),
                value,
                valueText,
                Palette::steiner,
                Optional.of(new Chart.Part(description, group.nets())));
    }
}

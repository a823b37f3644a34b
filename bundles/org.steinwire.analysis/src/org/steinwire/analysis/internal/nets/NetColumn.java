package org.steinwire.analysis.internal.nets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.layout.Design;

/** The figures of a net that tables show and sort by. A constant's name is its key for {@code --sort}. */
public enum NetColumn {
    NAME("Net"),
    PINS("Pins"),
    HPWL("HPWL"),
    MST("MST"),
    STEINER("Steiner"),
    SAVING("Saving"),
    ROUTED("Routed"),
    DETOUR("Detour"),
    EXTRA("Extra");

    private final String title;

    NetColumn(String title) {
        this.title = title;
    }

    /** The columns that have something to show for this design. */
    public static List<NetColumn> of(Design design) {
        return Arrays.stream(values())
                .filter(column -> design.isRouted() || !column.needsRouting())
                .toList();
    }

    public String title() {
        return title;
    }

    public boolean needsRouting() {
        return this == ROUTED || this == DETOUR || this == EXTRA;
    }

    /** The net's figure, or NaN where it has none. A detour is routed over Steiner; extra is routed less Steiner. */
    public double value(Estimate estimate, int net) {
        return switch (this) {
            case NAME -> Double.NaN;
            case PINS -> estimate.design().pinCount(net);
            case HPWL -> estimate.hpwl(net);
            case MST -> estimate.mst(net);
            case STEINER -> estimate.steiner(net);
            case SAVING -> estimate.reductionPercent(net);
            case ROUTED -> estimate.routed(net);
            case DETOUR -> estimate.steiner(net) > 0 ? estimate.routed(net) / estimate.steiner(net) : Double.NaN;
            case EXTRA -> estimate.routed(net) - estimate.steiner(net);
        };
    }

    /** The net's cell as people read it, without a unit; empty where it has no figure. */
    public String text(Estimate estimate, int net) {
        double value = value(estimate, net);
        if (Double.isNaN(value)) {
            return this == NAME ? estimate.design().netName(net) : "";
        }
        return switch (this) {
            case PINS -> Figures.count((long) value);
            case SAVING -> Figures.percent(value);
            case DETOUR -> String.format(Locale.ROOT, "%.2f", value);
            default -> Figures.length(value);
        };
    }

    /** The nets ordered by this column. Equal ones keep their order, and those with no figure come last. */
    public int[] sort(Estimate estimate, int[] nets, boolean descending) {
        if (this == NAME) {
            return NameOrder.sort(estimate.design(), nets, descending);
        }
        IntToDoubleFunction value = net -> value(estimate, net);
        return descending ? NetLists.descending(nets, value) : NetLists.ascending(nets, value);
    }

    /** The {@code count} nets with the largest figure, largest first. */
    public int[] largest(Estimate estimate, int count) {
        return NetLists.largest(estimate.nets(), count, net -> value(estimate, net));
    }
}

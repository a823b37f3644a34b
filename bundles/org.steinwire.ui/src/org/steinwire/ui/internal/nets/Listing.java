package org.steinwire.ui.internal.nets;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.chart.Chart;
import org.steinwire.analysis.internal.draw.Figures;
import org.steinwire.analysis.internal.nets.NetColumn;
import org.steinwire.analysis.internal.nets.NetFilter;
import org.steinwire.analysis.internal.work.NetLists;
import org.steinwire.ui.internal.part.Texts;

/** The nets that the table lists, in its order, with their totals. */
record Listing(Estimate estimate, int[] nets, Totals totals) {
    /** Which nets to list, and in what order. */
    record Query(NetFilter filter, Optional<Chart.Part> group, NetColumn order, boolean descending) {
        /** Takes up to a second on a million nets. */
        Listing run(Estimate estimate) {
            int[] candidates = group.map(Chart.Part::nets).orElseGet(estimate::nets);
            int[] nets = NetLists.matching(candidates, net -> filter.accepts(estimate.design(), net));
            return new Listing(estimate, order.sort(estimate, nets, descending), estimate.totals(nets));
        }
    }

    /** The row of a net, if it is listed. */
    OptionalInt rowOf(int net) {
        return IntStream.range(0, nets.length).filter(row -> nets[row] == net).findFirst();
    }

    String describe() {
        String share = nets.length == estimate.netCount() ? "" : Figures.count(nets.length) + " of ";
        return share
                + Figures.count(estimate.netCount(), "net")
                + Texts.DOT
                + Texts.lengths(totals, estimate.design().unit());
    }
}

package org.steinwire.analysis.internal.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.steinwire.analysis.Estimate;

/**
 * The limits on a design's Steiner lengths. A length equal to its limit is within it.
 *
 * @param nets where several match a net, the tightest holds
 * @param total the limit on the sum of all estimated nets
 */
public record Budgets(List<NetBudget> nets, OptionalDouble total) {
    /** Lengths are sums of rounded coordinates, so one that is this close to its limit has met it. */
    private static final double ROUNDING = 1e-9;

    public Budgets {
        nets = List.copyOf(nets);
    }

    public static boolean exceeds(double length, double limit) {
        return length > limit * (1 + ROUNDING);
    }

    /** The exceeded limits: the total's first, then the nets' from the largest excess down. */
    public List<Overrun> check(Estimate estimate) {
        List<Overrun> overruns = new ArrayList<>();
        if (!nets.isEmpty()) {
            for (int net : estimate.nets()) {
                double limit = exceededLimit(estimate, net);
                if (limit < Double.POSITIVE_INFINITY) {
                    overruns.add(new Overrun(net, estimate.steiner(net), limit));
                }
            }
            overruns.sort(Comparator.comparingDouble(overrun -> overrun.limit() - overrun.length()));
        }
        if (total.isPresent() && exceeds(estimate.totals().steiner(), total.getAsDouble())) {
            overruns.add(0, new Overrun(Overrun.TOTAL, estimate.totals().steiner(), total.getAsDouble()));
        }
        return overruns;
    }

    /** The tightest limit that the net exceeds, or infinity. Lengths are compared first, as names cost more. */
    private double exceededLimit(Estimate estimate, int net) {
        double tightest = Double.POSITIVE_INFINITY;
        for (NetBudget budget : nets) {
            if (budget.limit() < tightest
                    && exceeds(estimate.steiner(net), budget.limit())
                    && budget.pattern().matches(estimate.design().netName(net))) {
                tightest = budget.limit();
            }
        }
        return tightest;
    }
}

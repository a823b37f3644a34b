package org.steinwire.analysis;

import java.util.OptionalDouble;
import org.steinwire.analysis.internal.work.Lengths;

/**
 * The sums over a set of nets, in the design's unit.
 *
 * @param nets how many nets, those of no or one pin included
 * @param pins their placed pins, repeated positions included
 * @param hpwl the sum of their half-perimeter wire lengths
 * @param mst the sum of their minimum spanning trees
 * @param steiner the sum of their Steiner trees
 * @param routed the sum of the wiring of those that are routed, or empty if none is
 * @param optimalNets how many of the Steiner trees are proven shortest
 */
public record Totals(
        int nets, long pins, double hpwl, double mst, double steiner, OptionalDouble routed, int optimalNets) {
    /** How much shorter the Steiner trees are than the spanning trees, in percent of the latter. */
    public double reductionPercent() {
        return Lengths.savingPercent(mst, steiner);
    }
}

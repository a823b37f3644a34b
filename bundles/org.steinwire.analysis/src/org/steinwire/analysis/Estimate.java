package org.steinwire.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.steinwire.analysis.internal.work.Lengths;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.analysis.internal.work.TreeMethod;
import org.steinwire.layout.Design;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import org.steinwire.solver.SteinerTree;

/**
 * The lengths of a design's nets, in the design's unit. It is immutable and safe to share between threads.
 *
 * <p>A net is named by its index in the {@link Design}. An estimate may cover only some of the nets; the others have
 * length 0. It keeps no trees: solvers are deterministic, so {@link #tree} builds one again when it is wanted.
 */
public final class Estimate {
    private final Design design;
    private final TreeMethod method;
    private final int[] nets;
    private final Columns lengths;
    private final Totals totals;

    Estimate(Design design, TreeMethod method, int[] nets, Columns lengths) {
        this.design = design;
        this.method = method;
        this.nets = nets;
        this.lengths = lengths;
        this.totals = totals(nets);
    }

    /** The design that was estimated. */
    public Design design() {
        return design;
    }

    /** The solver that built the trees. */
    public Solver solver() {
        return method.solver();
    }

    /** The metric of the trees. */
    public Metric metric() {
        return method.metric();
    }

    /** The bound on each pin's path from its net's driver, over its direct distance; empty for the shortest trees. */
    public OptionalDouble maxStretch() {
        return method.maxStretch();
    }

    /** The nets that this estimate covers, in the file's order, as a new array. */
    public int[] nets() {
        return nets.clone();
    }

    /** How many nets this estimate covers. */
    public int netCount() {
        return nets.length;
    }

    /** Whether this estimate covers the net. */
    public boolean includes(int net) {
        return nets.length == design.netCount() ? net >= 0 && net < nets.length : Arrays.binarySearch(nets, net) >= 0;
    }

    /** The width plus the height of the bounding box of the net's pins. */
    public double hpwl(int net) {
        return lengths.hpwl()[net];
    }

    /** The length of the net's minimum spanning tree. */
    public double mst(int net) {
        return lengths.mst()[net];
    }

    /** The length of the net's Steiner tree, which is never more than {@link #mst} without a {@link #maxStretch}. */
    public double steiner(int net) {
        return lengths.steiner()[net];
    }

    /** How much shorter the net's Steiner tree is than its spanning tree, in percent of the latter. */
    public double reductionPercent(int net) {
        return Lengths.savingPercent(mst(net), steiner(net));
    }

    /** Whether the net's Steiner tree is proven shortest. */
    public boolean isOptimal(int net) {
        return lengths.optimal()[net];
    }

    /** The length of the net's wiring in the file, or NaN if it has none. */
    public double routed(int net) {
        return design.routedLength(net);
    }

    /** Builds the net's Steiner tree. This takes as long as solving the net did. */
    public SteinerTree tree(int net) {
        return new NetSolver(design, method, () -> false).load(net).tree();
    }

    /** Builds the net's minimum spanning tree. */
    public SteinerTree spanningTree(int net) {
        return new NetSolver(design, method, () -> false).load(net).spanningTree();
    }

    /** The sums over all the nets that this estimate covers. */
    public Totals totals() {
        return totals;
    }

    /** The sums over some of the nets that this estimate covers. */
    public Totals totals(int[] someNets) {
        long pins = 0;
        double hpwl = 0;
        double mst = 0;
        double steiner = 0;
        double routed = 0;
        boolean anyRouted = false;
        int optimal = 0;
        for (int net : someNets) {
            pins += design.pinCount(net);
            hpwl += hpwl(net);
            mst += mst(net);
            steiner += steiner(net);
            optimal += isOptimal(net) ? 1 : 0;
            if (!Double.isNaN(routed(net))) {
                routed += routed(net);
                anyRouted = true;
            }
        }
        OptionalDouble wiring = anyRouted ? OptionalDouble.of(routed) : OptionalDouble.empty();
        return new Totals(someNets.length, pins, hpwl, mst, steiner, wiring, optimal);
    }

    /** The columns of an estimate, indexed by net. Workers fill different rows at the same time. */
    record Columns(double[] hpwl, double[] mst, double[] steiner, boolean[] optimal) {
        Columns(int nets) {
            this(new double[nets], new double[nets], new double[nets], new boolean[nets]);
        }
    }
}

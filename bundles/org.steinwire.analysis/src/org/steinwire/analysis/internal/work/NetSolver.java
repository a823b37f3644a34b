package org.steinwire.analysis.internal.work;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.steinwire.layout.Design;
import org.steinwire.solver.Metric;
import org.steinwire.solver.NetMeter;
import org.steinwire.solver.SteinerTree;

/**
 * The one place where a design's net becomes a tree. It holds one net at a time and reuses its memory for the next, so
 * it belongs to one thread. A tree's vertex {@code v} is the design's pin {@code firstPin(net) + v}.
 */
public final class NetSolver {
    private final Design design;
    private final Metric metric;
    private final NetMeter meter;
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int count;

    /** A long solve polls {@code cancelled}. */
    public NetSolver(Design design, TreeMethod method, BooleanSupplier cancelled) {
        this.design = design;
        metric = method.metric();
        meter = method.meter(cancelled);
    }

    /** Takes up a net, with its pins where the file has them. */
    public NetSolver load(int net) {
        count = design.pinCount(net);
        if (count > xs.length) {
            xs = new double[count];
            ys = new double[count];
        }
        design.copyPins(net, xs, ys);
        return this;
    }

    /** Moves one of the net's pins, counted from 0, until the next net is loaded. */
    public void move(int pin, double dx, double dy) {
        xs[pin] += dx;
        ys[pin] += dy;
    }

    /** The x of each of the net's pins, as a new array. */
    public double[] xs() {
        return Arrays.copyOf(xs, count);
    }

    /** The y of each of the net's pins, as a new array. */
    public double[] ys() {
        return Arrays.copyOf(ys, count);
    }

    public double hpwl() {
        return count == 0 ? 0 : span(xs) + span(ys);
    }

    public double mst() {
        return meter.mst(xs, ys, count);
    }

    /** The length of {@link #tree}, for less than it takes to build. */
    public double steiner() {
        return meter.steiner(xs, ys, count);
    }

    /** Whether the last length or tree is proven shortest. */
    public boolean wasOptimal() {
        return meter.wasOptimal();
    }

    public SteinerTree tree() {
        return meter.tree(xs, ys, count);
    }

    public SteinerTree spanningTree() {
        return SteinerTree.minimumSpanning(metric, xs(), ys());
    }

    private double span(double[] values) {
        double min = values[0];
        double max = min;
        for (int i = 1; i < count; i++) {
            min = Math.min(min, values[i]);
            max = Math.max(max, values[i]);
        }
        return max - min;
    }
}

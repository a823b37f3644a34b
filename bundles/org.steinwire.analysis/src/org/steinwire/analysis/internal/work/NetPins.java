package org.steinwire.analysis.internal.work;

import org.steinwire.layout.Design;

/** The coordinates of one net's pins, in arrays that are reused from net to net. One thread uses it at a time. */
public final class NetPins {
    private final Design design;
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int count;

    public NetPins(Design design) {
        this.design = design;
    }

    /** The pins of this net, in arrays of exactly their number. */
    public NetPins(Design design, int net) {
        this(design);
        load(net);
    }

    /** Puts the net's pins at the start of the arrays, and returns how many they are. */
    public int load(int net) {
        count = design.pinCount(net);
        if (count > xs.length) {
            xs = new double[count];
            ys = new double[count];
        }
        design.copyPins(net, xs, ys);
        return count;
    }

    public double[] xs() {
        return xs;
    }

    public double[] ys() {
        return ys;
    }

    public double halfPerimeter() {
        return count == 0 ? 0 : span(xs) + span(ys);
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

package org.steinwire.solver.internal.engine;

import java.util.Arrays;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** A net's different positions, in the order of their first pins, and the way back to all of its pins. */
public final class DistinctPins {
    private final double[] netXs;
    private final double[] netYs;
    private final int[] positionOfPin;
    private final int[] firstPin;
    private final double[] xs;
    private final double[] ys;

    public DistinctPins(double[] netXs, double[] netYs, int pins) {
        this.netXs = netXs;
        this.netYs = netYs;
        positionOfPin = new int[pins];

        Positions seen = new Positions();
        seen.clear(pins);
        for (int pin = 0; pin < pins; pin++) {
            positionOfPin[pin] = seen.add(netXs[pin], netYs[pin]);
        }
        firstPin = new int[seen.size()];
        for (int pin = pins - 1; pin >= 0; pin--) {
            firstPin[positionOfPin[pin]] = pin;
        }
        xs = Arrays.copyOf(seen.xs(), seen.size());
        ys = Arrays.copyOf(seen.ys(), seen.size());
    }

    public int count() {
        return firstPin.length;
    }

    public double[] xs() {
        return xs;
    }

    public double[] ys() {
        return ys;
    }

    /** The number in the whole net of a vertex of a tree on the distinct positions: a pin, or a Steiner point. */
    public int vertexInNet(int vertex) {
        return vertex < count() ? firstPin[vertex] : vertex - count() + positionOfPin.length;
    }

    /**
     * Copies a tree on the distinct positions to {@code whole}, with each repeated pin as a leaf on the first. The
     * Steiner points are added in the order of their positions.
     */
    public void expand(NddTree tree, TreeBuilder whole) {
        whole.reset(netXs, netYs, positionOfPin.length);
        int[] point = new int[tree.size()];
        for (int p = 0; p < tree.size(); p++) {
            point[p] = tree.isSteiner(p) ? whole.addSteinerPoint(tree.x(p), tree.y(p)) : firstPin[tree.vertex(p)];
            if (p > 0) {
                whole.addEdge(point[tree.parent(p)], point[p]);
            }
        }
        for (int pin = 0; pin < positionOfPin.length; pin++) {
            if (firstPin[positionOfPin[pin]] != pin) {
                whole.addEdge(firstPin[positionOfPin[pin]], pin);
            }
        }
    }
}

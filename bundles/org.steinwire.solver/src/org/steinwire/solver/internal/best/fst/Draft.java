package org.steinwire.solver.internal.best.fst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * A full tree on three or more terminals of a tile, laid out for the tests that hold in every metric. Reusable.
 *
 * <p>The tests keep every full tree of one shortest tree: the one with the most full trees. So a draft that merely
 * ties with smaller pieces fails too, which keeps grids of pins cheap.
 */
final class Draft {
    private static final int STEINER = -1;

    private final Tile tile;
    private final double[] xs;
    private final double[] ys;
    private final int[] parent;
    private final int[] terminalAt;
    private final double[] edges;
    private final int[] terminals;
    private final double[] longest;
    private int size;
    private int terminalCount;
    private double length;

    Draft(Tile tile) {
        this.tile = tile;
        int capacity = 2 * tile.size;
        xs = new double[capacity];
        ys = new double[capacity];
        parent = new int[capacity];
        terminalAt = new int[capacity];
        edges = new double[capacity];
        longest = new double[capacity];
        terminals = new int[tile.size];
    }

    /** Starts again, with a terminal as node 0. */
    void start(int root) {
        size = 0;
        terminalCount = 0;
        length = 0;
        addTerminal(0, root);
    }

    void addTerminal(int above, int terminal) {
        terminalAt[addSteinerPoint(above, tile.xs[terminal], tile.ys[terminal])] = terminal;
        terminals[terminalCount++] = terminal;
    }

    /** Hangs a new node from {@code above}, and returns its number. */
    int addSteinerPoint(int above, double x, double y) {
        xs[size] = x;
        ys[size] = y;
        parent[size] = above;
        terminalAt[size] = STEINER;
        edges[size] = tile.geometry.distance(x, y, xs[above], ys[above]);
        length += edges[size];
        return size++;
    }

    /** Whether the tree can be part of a shortest tree, as far as the tests can tell. */
    boolean passes() {
        if (!Tolerance.isShorter(length, tile.rejoiningCost(terminals, terminalCount))) {
            return false;
        }
        for (int node = 1; node < size; node++) {
            if (terminalAt[node] != STEINER && !beatsBottlenecksFrom(node)) {
                return false;
            }
        }
        for (int node = size - 1; node > 0; node--) {
            if (!tile.isLuneEmpty(xs[node], ys[node], xs[parent[node]], ys[parent[node]])) {
                return false;
            }
        }
        return true;
    }

    FullTree toFullTree() {
        int[] pins = new int[terminalCount];
        Arrays.setAll(pins, i -> tile.pins[terminals[i]]);
        Arrays.sort(pins);
        List<Point> points = new ArrayList<>(size - terminalCount);
        for (int node = 1; node < size; node++) {
            if (terminalAt[node] == STEINER) {
                points.add(new Point(xs[node], ys[node]));
            }
        }
        return new FullTree(pins, length, points);
    }

    /** Whether each edge on the paths from a leaf to the earlier terminals is shorter than their bottleneck. */
    private boolean beatsBottlenecksFrom(int leaf) {
        Arrays.fill(longest, 0, leaf, -1);
        longest[leaf] = 0;
        for (int node = leaf; node > 0; node = parent[node]) {
            longest[parent[node]] = Math.max(longest[node], edges[node]);
        }
        for (int node = 0; node < leaf; node++) {
            if (longest[node] < 0) {
                longest[node] = Math.max(longest[parent[node]], edges[node]);
            }
            if (terminalAt[node] != STEINER
                    && !Tolerance.isShorter(longest[node], tile.bottleneck(terminalAt[leaf], terminalAt[node]))) {
                return false;
            }
        }
        return true;
    }
}

package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.mst.EdgeList;

/**
 * A net's minimum spanning tree, with one terminal for each distinct position, numbered in the order in which Prim's
 * method reached them. Edge t joins terminal t to its parent.
 *
 * <p>That order makes paths easy: for a &lt; b, the longest edge between terminals a and b is the longest of edges
 * a + 1 to b, the last if several tie.
 */
final class PrimTree {
    double[] xs = new double[0];
    double[] ys = new double[0];
    double[] lengths = new double[0];
    int[] parents = new int[0];
    int size;
    double length;
    int pinCount;

    private EdgeList pinEdges;
    private int[] terminalOfPin = new int[0];
    private int[] pinOfTerminal = new int[0];

    /** Takes a net of at least one pin, and its spanning tree's edges in Prim's order. */
    void set(double[] pinXs, double[] pinYs, EdgeList edges) {
        pinEdges = edges;
        pinCount = edges.size() + 1;
        reserve(pinCount);
        xs[0] = pinXs[0];
        ys[0] = pinYs[0];
        size = 1;
        length = edges.totalLength();
        for (int edge = 0; edge < edges.size(); edge++) {
            int pin = edges.to(edge);
            int parent = terminalOfPin[edges.from(edge)];
            if (edges.length(edge) == 0) {
                terminalOfPin[pin] = parent;
            } else {
                xs[size] = pinXs[pin];
                ys[size] = pinYs[pin];
                lengths[size] = edges.length(edge);
                parents[size] = parent;
                pinOfTerminal[size] = pin;
                terminalOfPin[pin] = size++;
            }
        }
    }

    /** The pin that Prim's method reached at a step, counting from 1. */
    int reached(int step) {
        return pinEdges.to(step - 1);
    }

    int terminal(int pin) {
        return terminalOfPin[pin];
    }

    /** The first pin reached at a terminal's position. */
    int pin(int terminal) {
        return pinOfTerminal[terminal];
    }

    private void reserve(int pins) {
        if (xs.length < pins) {
            int capacity = pins + pins / 4;
            xs = new double[capacity];
            ys = new double[capacity];
            lengths = new double[capacity];
            parents = new int[capacity];
            terminalOfPin = new int[capacity];
            pinOfTerminal = new int[capacity];
        }
    }
}

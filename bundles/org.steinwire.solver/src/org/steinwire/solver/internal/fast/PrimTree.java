package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.mst.EdgeList;

/**
 * A minimum spanning tree, with its nodes numbered in the order in which Prim's method reached them. Edge n joins node n
 * to its parent.
 *
 * <p>That order makes paths easy: for a &lt; b, the longest edge between nodes a and b is the longest of edges a + 1 to
 * b, the last if several tie.
 */
final class PrimTree {
    double[] xs = new double[0];
    double[] ys = new double[0];
    double[] lengths = new double[0];
    int[] parents = new int[0];
    int[] terminalOfNode = new int[0];
    int[] nodeOfTerminal = new int[0];
    int size;

    /** Takes at least one terminal, and their spanning tree's edges in Prim's order. */
    void set(Positions terminals, EdgeList edges) {
        size = terminals.size();
        reserve();
        xs[0] = terminals.xs()[0];
        ys[0] = terminals.ys()[0];
        for (int node = 1; node < size; node++) {
            int terminal = edges.to(node - 1);
            xs[node] = terminals.xs()[terminal];
            ys[node] = terminals.ys()[terminal];
            lengths[node] = edges.length(node - 1);
            parents[node] = nodeOfTerminal[edges.from(node - 1)];
            terminalOfNode[node] = terminal;
            nodeOfTerminal[terminal] = node;
        }
    }

    private void reserve() {
        if (xs.length < size) {
            int capacity = size + size / 4;
            xs = new double[capacity];
            ys = new double[capacity];
            lengths = new double[capacity];
            parents = new int[capacity];
            terminalOfNode = new int[capacity];
            nodeOfTerminal = new int[capacity];
        }
    }
}

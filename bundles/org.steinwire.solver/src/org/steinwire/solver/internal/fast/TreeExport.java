package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.steinwire.solver.internal.mst.DisjointSets;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Turns a binary tree into an ordinary one: edges of no length are contracted, and repeated pins come back. */
final class TreeExport {
    private static final int NONE = -1;

    private final BinaryTree tree;
    private final PrimTree terminals;
    private final IntUnaryOperator netPin;
    private final DisjointSets places = new DisjointSets();

    /** {@code netPin} gives the net's number for a pin of {@code terminals}. */
    TreeExport(BinaryTree tree, PrimTree terminals, IntUnaryOperator netPin) {
        this.tree = tree;
        this.terminals = terminals;
        this.netPin = netPin;
    }

    /** Adds to a builder that holds the net's pins. */
    void write(TreeBuilder out) {
        places.reset(size());
        tree.forEachEdge((a, b) -> {
            if (a.x == b.x && a.y == b.y) {
                places.union(place(a), place(b));
            }
        });
        int[] numbers = number(out);
        tree.forEachEdge((a, b) -> {
            if (place(a) != place(b)) {
                out.addEdge(numbers[place(a)], numbers[place(b)]);
            }
        });
        for (int pin = 0; pin < out.pinCount(); pin++) {
            int first = terminals.pin(terminals.terminal(pin));
            if (first != pin) {
                out.addEdge(netPin.applyAsInt(first), netPin.applyAsInt(pin));
            }
        }
    }

    /** For the point that stands for each place, its number in the output. */
    private int[] number(TreeBuilder out) {
        int[] numbers = new int[size()];
        Arrays.fill(numbers, NONE);
        for (int point = 0; point < size(); point++) {
            int place = places.find(point);
            if (point < tree.terminalCount()) {
                numbers[place] = netPin.applyAsInt(terminals.pin(point));
            } else if (numbers[place] == NONE) {
                numbers[place] = out.addSteinerPoint(tree.node(point).x, tree.node(point).y);
            }
        }
        return numbers;
    }

    private int place(Node node) {
        return places.find(tree.number(node));
    }

    private int size() {
        return tree.terminalCount() + tree.steinerCount();
    }
}

package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.mst.DisjointSets;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Turns a binary tree into an ordinary one: edges of no length are contracted, and repeated pins come back. */
final class TreeExport {
    private static final int NONE = -1;

    private final DisjointSets places = new DisjointSets();

    /** For the point that stands for a place, its number in the output. */
    private int[] numbers = new int[0];

    /** Adds to a builder that holds the net's pins. */
    void write(BinaryTree tree, PrimTree terminals, TreeBuilder out) {
        places.reset(tree.size());
        tree.forEachEdge((a, b) -> {
            if (tree.xs[a] == tree.xs[b] && tree.ys[a] == tree.ys[b]) {
                places.union(a, b);
            }
        });
        number(tree, terminals, out);
        tree.forEachEdge((a, b) -> {
            if (places.find(a) != places.find(b)) {
                out.addEdge(numbers[places.find(a)], numbers[places.find(b)]);
            }
        });
        for (int pin = 0; pin < out.pinCount(); pin++) {
            int first = terminals.pin(terminals.terminal(pin));
            if (first != pin) {
                out.addEdge(first, pin);
            }
        }
    }

    private void number(BinaryTree tree, PrimTree terminals, TreeBuilder out) {
        if (numbers.length < tree.size()) {
            numbers = new int[tree.xs.length];
        }
        Arrays.fill(numbers, 0, tree.size(), NONE);
        for (int point = 0; point < tree.size(); point++) {
            int place = places.find(point);
            if (point < tree.terminals()) {
                numbers[place] = terminals.pin(point);
            } else if (numbers[place] == NONE) {
                numbers[place] = out.addSteinerPoint(tree.xs[point], tree.ys[point]);
            }
        }
    }
}

package org.steinwire.solver.internal.fast;

import java.util.Arrays;
import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.mst.DisjointSets;
import org.steinwire.solver.internal.mst.SpatialOrder;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** A net's terminals, one for each position, and the way from their tree back to one on all pins. Reusable. */
final class NetTerminals {
    /** From about this many pins, a net outgrows the cache, and its terminals are numbered along a curve. */
    private static final int HUGE = 8192;

    private static final int NONE = -1;

    private final Positions positions = new Positions();
    private final SpatialOrder curve = new SpatialOrder();
    private int[] terminalOfPin = new int[0];

    /** The nodes that edges of no length join. */
    private final DisjointSets places = new DisjointSets();

    /** By the node that stands for a place, its point in the exported tree. */
    private int[] points = new int[0];

    Positions of(double[] xs, double[] ys, int count) {
        if (terminalOfPin.length < count) {
            terminalOfPin = new int[count + count / 4];
        }
        int[] order = count < HUGE ? null : curve.order(xs, ys, count, 0);
        positions.clear(count);
        for (int i = 0; i < count; i++) {
            int pin = order == null ? i : order[i];
            terminalOfPin[pin] = positions.add(xs[pin], ys[pin]);
        }
        return positions;
    }

    /** Adds a tree to a builder that holds the pins. Edges of no length are contracted, and repeated pins come back. */
    void export(BinaryTree tree, TreeBuilder out) {
        int size = tree.terminalCount() + tree.steinerCount();
        places.reset(size);
        tree.forEachEdge((a, b) -> {
            if (a.x == b.x && a.y == b.y) {
                places.union(tree.number(a), tree.number(b));
            }
        });
        if (points.length < size) {
            points = new int[size + size / 4];
        }
        Arrays.fill(points, 0, size, NONE);
        for (int pin = 0; pin < out.pinCount(); pin++) {
            int place = places.find(terminalOfPin[pin]);
            if (points[place] == NONE) {
                points[place] = pin;
            } else {
                out.addEdge(points[place], pin);
            }
        }
        tree.forEachEdge((a, b) -> {
            if (a.x != b.x || a.y != b.y) {
                out.addEdge(point(tree, a, out), point(tree, b, out));
            }
        });
    }

    private int point(BinaryTree tree, Node node, TreeBuilder out) {
        int place = places.find(tree.number(node));
        if (points[place] == NONE) {
            points[place] = out.addSteinerPoint(node.x, node.y);
        }
        return points[place];
    }
}

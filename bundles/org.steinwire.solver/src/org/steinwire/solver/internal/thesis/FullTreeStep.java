package org.steinwire.solver.internal.thesis;

import java.util.BitSet;
import org.steinwire.solver.internal.geometry.FullTopology;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.NodeRemoval;

/**
 * Beasley's step 9, which the thesis leaves out. Each subtree with the topology of a full Steiner tree has its Steiner
 * points put where that topology is shortest. Where that gains nothing, it loses a Steiner point that lengthens it.
 */
final class FullTreeStep {
    /** Trying each removal takes cubic time, so only subtrees of up to this many nodes get it. Larger ones are rare. */
    private static final int MAX_NODES_FOR_REMOVAL = 32;

    private final Geometry geometry;
    private final SpanningTree spanningTree;
    private final NddTree tree;
    private final double[] xs;
    private final double[] ys;
    private final BitSet dropped = new BitSet();

    /** The positions of the subtree at hand, in the order of its topology's nodes. */
    private final int[] members;

    /** The node in that topology of each member. */
    private final int[] nodeAt;

    private FullTreeStep(Geometry geometry, SpanningTree spanningTree, NddTree tree) {
        this.geometry = geometry;
        this.spanningTree = spanningTree;
        this.tree = tree;
        xs = tree.copyXs();
        ys = tree.copyYs();
        members = new int[tree.size()];
        nodeAt = new int[tree.size()];
    }

    static NddTree apply(Geometry geometry, SpanningTree spanningTree, VertexSet vertices, NddTree before) {
        NddTree tree = NodeRemoval.apply(vertices.span(before));
        FullTreeStep step = new FullTreeStep(geometry, spanningTree, tree);
        for (int p = 1; p < tree.size(); p++) {
            if (Relocation.isMovable(tree, p) && !Relocation.isMovable(tree, tree.parent(p))) {
                step.improve(step.topologyFrom(p));
            }
        }
        NddTree moved = tree.movedTo(step.xs, step.ys);
        return step.dropped.isEmpty() ? moved : vertices.spanWithout(moved, step.dropped::get);
    }

    /** The Steiner points of degree 3 that hang together from {@code top}, and their neighbours. */
    private FullTopology topologyFrom(int top) {
        members[0] = tree.parent(top);
        members[1] = top;
        int size = 2;
        for (int node = 1; node < size; node++) {
            if (Relocation.isMovable(tree, members[node])) {
                members[size++] = members[node] + 1;
                members[size++] = tree.lastChild(members[node]);
            }
        }
        FullTopology topology = new FullTopology(size / 2 + 1, xs[members[0]], ys[members[0]]);
        nodeAt[members[0]] = 0;
        for (int node = 1; node < size; node++) {
            int p = members[node];
            nodeAt[p] = topology.add(nodeAt[tree.parent(p)], xs[p], ys[p]);
        }
        return topology;
    }

    private void improve(FullTopology topology) {
        double length = topology.length(geometry);
        if (geometry.placeSteinerPoints(topology) && Tolerance.isShorter(topology.length(geometry), length)) {
            for (int node = 1; node < topology.size(); node++) {
                xs[members[node]] = topology.x(node);
                ys[members[node]] = topology.y(node);
            }
        } else if (topology.size() <= MAX_NODES_FOR_REMOVAL) {
            dropWorstPoint(topology, length);
        }
    }

    private void dropWorstPoint(FullTopology topology, double length) {
        int others = topology.size() - 1;
        double[] otherXs = new double[others];
        double[] otherYs = new double[others];
        double shortest = length;
        int worst = NddTree.NONE;
        for (int node = 1; node < topology.size(); node++) {
            if (topology.isInner(node)) {
                for (int i = 0; i < others; i++) {
                    otherXs[i] = xs[members[i < node ? i : i + 1]];
                    otherYs[i] = ys[members[i < node ? i : i + 1]];
                }
                double without = spanningTree.build(otherXs, otherYs, others);
                if (Tolerance.isShorter(without, shortest)) {
                    shortest = without;
                    worst = members[node];
                }
            }
        }
        if (worst != NddTree.NONE) {
            dropped.set(worst);
        }
    }
}

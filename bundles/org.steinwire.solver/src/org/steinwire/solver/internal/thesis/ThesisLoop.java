package org.steinwire.solver.internal.thesis;

import java.util.List;
import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.SpanningTree;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.NodeRemoval;

/**
 * Beasley's heuristic on the node-depth-degree encoding: algorithm 3.1 of Oliveira's thesis, whose step numbers the
 * comments use. A round costs O(n log n), for its spanning trees and for sorting the sets.
 */
final class ThesisLoop {
    /** Scattered points are done in about five rounds. A grid would creep on for dozens, for another 0.1 %. */
    private static final int MOST_ROUNDS = 10;

    private final Geometry geometry;
    private final boolean withFullTrees;
    private final Cancellation cancellation;
    private final SpanningTree spanningTree;
    private final CandidateSets sets;

    ThesisLoop(Geometry geometry, boolean withFullTrees, Cancellation cancellation) {
        this.geometry = geometry;
        this.withFullTrees = withFullTrees;
        this.cancellation = cancellation;
        spanningTree = geometry.newSpanningTree();
        sets = new CandidateSets(geometry);
    }

    /** The tree for terminals at distinct positions. */
    NddTree run(double[] xs, double[] ys, LoopListener listener) {
        VertexSet vertices = new VertexSet(spanningTree, xs, ys);
        NddTree tree = vertices.spanTerminals();
        boolean shortened = true;
        for (int round = 1; shortened && round <= MOST_ROUNDS; round++) {
            cancellation.check();
            listener.spanned(round, tree);
            List<Point> steinerPoints = chooseSteinerPoints(tree, listener);
            if (steinerPoints.isEmpty()) {
                break; // Step 5: no set gains.
            }
            NddTree next = vertices.span(improve(tree, steinerPoints, vertices, listener)); // Steps 10 and 2.
            double before = tree.length(geometry);
            double after = next.length(geometry);
            shortened = after < before * (1 - Tolerance.ROUND_GAIN);
            if (Tolerance.isShorter(after, before)) {
                tree = next;
            }
        }
        tree = NodeRemoval.apply(tree);
        listener.finished(tree);
        return tree;
    }

    /** Steps 3, 4 and 6: lists the sets, weighs them, and takes the Steiner points of the best disjoint ones. */
    private List<Point> chooseSteinerPoints(NddTree tree, LoopListener listener) {
        List<Candidate> gaining = sets.gaining(tree);
        List<Candidate> chosen = CandidateSets.chooseDisjoint(tree, gaining);
        listener.queried(tree, gaining, chosen);
        return chosen.stream().flatMap(set -> set.steinerPoints().stream()).toList();
    }

    /** Steps 7 to 9: spans the new points, removes the idle ones, and moves the rest. */
    private NddTree improve(NddTree start, List<Point> steinerPoints, VertexSet vertices, LoopListener listener) {
        NddTree tree = vertices.spanWith(start, steinerPoints);
        listener.inserted(tree);
        cancellation.check();

        tree = NodeRemoval.apply(tree);
        listener.removed(tree);

        tree = Relocation.apply(geometry, tree);
        listener.relocated(tree);

        if (withFullTrees) {
            cancellation.check();
            tree = FullTreeStep.apply(geometry, spanningTree, vertices, tree);
            listener.rebuiltFullTrees(tree);
        }
        return tree;
    }
}

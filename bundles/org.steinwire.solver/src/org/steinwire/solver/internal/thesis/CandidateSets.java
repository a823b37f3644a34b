package org.steinwire.solver.internal.thesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.SmallTree;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.SetQuery;

/** Finds the four-node sets that gain, and chooses among them (steps 3 to 6 of algorithm 3.1). */
final class CandidateSets {
    private static final int SET_SIZE = 4;

    private final Geometry geometry;
    private final double[] xs = new double[SET_SIZE];
    private final double[] ys = new double[SET_SIZE];

    CandidateSets(Geometry geometry) {
        this.geometry = geometry;
    }

    /** The sets of a minimum spanning tree that gain, by falling gain. */
    List<Candidate> gaining(NddTree tree) {
        List<Candidate> gaining = new ArrayList<>();
        if (tree.size() == SET_SIZE - 1) {
            // Three pins have no set of four, so they are their own set.
            weigh(tree, new int[] {0, 1, 2}, gaining);
        }
        SetQuery.forEach(tree, (a, b, c, d) -> weigh(tree, new int[] {a, b, c, d}, gaining));
        gaining.sort(Comparator.comparingDouble(Candidate::gain).reversed());
        return gaining;
    }

    /** Takes each set in turn that shares no node with one taken before. */
    static List<Candidate> chooseDisjoint(NddTree tree, List<Candidate> gaining) {
        List<Candidate> chosen = new ArrayList<>();
        boolean[] taken = new boolean[tree.size()];
        for (Candidate candidate : gaining) {
            boolean free = true;
            for (int p : candidate.positions()) {
                free &= !taken[p];
            }
            if (free) {
                chosen.add(candidate);
                for (int p : candidate.positions()) {
                    taken[p] = true;
                }
            }
        }
        return chosen;
    }

    /** A connected part of a minimum spanning tree is the minimum spanning tree of its own nodes. */
    private void weigh(NddTree tree, int[] positions, List<Candidate> gaining) {
        int top = tree.size();
        for (int p : positions) {
            top = Math.min(top, p);
        }
        double spanning = 0;
        for (int i = 0; i < positions.length; i++) {
            int p = positions[i];
            xs[i] = tree.x(p);
            ys[i] = tree.y(p);
            if (p != top) {
                spanning += geometry.distance(xs[i], ys[i], tree.x(tree.parent(p)), tree.y(tree.parent(p)));
            }
        }
        SmallTree exact = geometry.exactTree(xs, ys, positions.length);
        if (Tolerance.isShorter(exact.length(), spanning)) {
            gaining.add(new Candidate(positions, spanning - exact.length(), exact.steinerPoints()));
        }
    }
}

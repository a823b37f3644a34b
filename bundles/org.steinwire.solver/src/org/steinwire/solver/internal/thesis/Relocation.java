package org.steinwire.solver.internal.thesis;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.tree.NddTree;

/** Moves each Steiner point of degree 3 to the junction of its neighbours, until nothing gains (step 8). */
final class Relocation {
    /** Keeps the step linear where points creep towards each other. The next round carries on. */
    private static final int MAX_SWEEPS = 100;

    private final Geometry geometry;
    private final NddTree tree;
    private final double[] xs;
    private final double[] ys;

    private Relocation(Geometry geometry, NddTree tree) {
        this.geometry = geometry;
        this.tree = tree;
        xs = tree.copyXs();
        ys = tree.copyYs();
    }

    static NddTree apply(Geometry geometry, NddTree tree) {
        return new Relocation(geometry, tree).run();
    }

    /** Whether the node is a Steiner point whose neighbours are its parent, the next node and its last child. */
    static boolean isMovable(NddTree tree, int p) {
        return tree.isSteiner(p) && tree.degree(p) == 3;
    }

    private NddTree run() {
        boolean[] unsettled = new boolean[tree.size()];
        Arrays.fill(unsettled, true);
        boolean gained = true;
        for (int sweep = 0; gained && sweep < MAX_SWEEPS; sweep++) {
            gained = false;
            for (int p = 1; p < tree.size(); p++) {
                if (unsettled[p] && isMovable(tree, p) && move(p)) {
                    gained = true;
                    unsettled[tree.parent(p)] = true;
                    unsettled[p + 1] = true;
                    unsettled[tree.lastChild(p)] = true;
                }
                unsettled[p] = false;
            }
        }
        return tree.movedTo(xs, ys);
    }

    private boolean move(int p) {
        int a = tree.parent(p);
        int b = p + 1;
        int c = tree.lastChild(p);
        double before = star(xs[p], ys[p], a, b, c);
        if (!Tolerance.isShorter(geometry.length3(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]), before)) {
            return false;
        }
        geometry.placeJunction(xs, ys, a, b, c, p);
        return true;
    }

    private double star(double x, double y, int a, int b, int c) {
        return geometry.distance(x, y, xs[a], ys[a])
                + geometry.distance(x, y, xs[b], ys[b])
                + geometry.distance(x, y, xs[c], ys[c]);
    }
}

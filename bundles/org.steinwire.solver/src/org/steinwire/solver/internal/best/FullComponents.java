package org.steinwire.solver.internal.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steinwire.solver.internal.best.fst.FullTree;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Point;
import org.steinwire.solver.internal.tree.NddTree;

/** Cuts a tree at its terminals, into full trees. */
final class FullComponents {
    private FullComponents() {}

    static List<FullTree> of(NddTree tree, Geometry geometry) {
        List<FullTree> components = new ArrayList<>();
        int[] queue = new int[tree.size()];
        for (int top = 1; top < tree.size(); top++) {
            if (!tree.isSteiner(tree.parent(top))) {
                components.add(below(tree, geometry, top, queue));
            }
        }
        return components;
    }

    /** The full tree that starts with the edge above {@code top}. */
    private static FullTree below(NddTree tree, Geometry geometry, int top, int[] queue) {
        List<Point> points = new ArrayList<>();
        double length = 0;
        int size = 0;
        queue[size++] = top;
        for (int head = 0; head < size; head++) {
            int p = queue[head];
            length += geometry.distance(tree.x(p), tree.y(p), tree.x(tree.parent(p)), tree.y(tree.parent(p)));
            if (tree.isSteiner(p)) {
                points.add(new Point(tree.x(p), tree.y(p)));
                for (int child = tree.lastChild(p); child != NddTree.NONE; child = tree.previousSibling(child)) {
                    queue[size++] = child;
                }
            }
        }
        int[] terminals = new int[size - points.size() + 1];
        int count = 0;
        terminals[count++] = tree.vertex(tree.parent(top));
        for (int i = 0; i < size; i++) {
            if (!tree.isSteiner(queue[i])) {
                terminals[count++] = tree.vertex(queue[i]);
            }
        }
        Arrays.sort(terminals);
        return new FullTree(terminals, length, points);
    }
}

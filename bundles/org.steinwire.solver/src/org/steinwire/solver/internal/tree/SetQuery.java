package org.steinwire.solver.internal.tree;

import static org.steinwire.solver.internal.tree.NddTree.NONE;

/**
 * Lists every connected subtree of four nodes exactly once (the thesis's algorithms 5.1 to 5.4), in time linear in
 * the tree and the answer.
 */
public final class SetQuery {
    /** Receives the four positions of one subtree. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int a, int b, int c, int d);
    }

    private SetQuery() {}

    public static void forEach(NddTree tree, Visitor visitor) {
        for (int p = 0; p < tree.size(); p++) {
            if (tree.depth(p) >= 3) {
                chain(tree, p, visitor);
            }
            if (tree.depth(p) >= 2) {
                bends(tree, p, visitor);
            }
            if (tree.degree(p) >= 3) {
                stars(tree, p, visitor);
            }
        }
    }

    /** The path that climbs from {@code p} through three ancestors. */
    private static void chain(NddTree tree, int p, Visitor visitor) {
        int parent = tree.parent(p);
        int grandparent = tree.parent(parent);
        visitor.visit(p, parent, grandparent, tree.parent(grandparent));
    }

    /** The paths that climb from {@code p} to its grandparent, and come down to another child of that. */
    private static void bends(NddTree tree, int p, Visitor visitor) {
        int parent = tree.parent(p);
        int grandparent = tree.parent(parent);
        for (int uncle = tree.lastChild(grandparent); uncle != NONE; uncle = tree.previousSibling(uncle)) {
            if (uncle != parent) {
                visitor.visit(p, parent, grandparent, uncle);
            }
        }
    }

    /** The centre {@code p} with two of its children, and with its parent or a third child. */
    private static void stars(NddTree tree, int p, Visitor visitor) {
        for (int a = tree.lastChild(p); a != NONE; a = tree.previousSibling(a)) {
            for (int b = tree.previousSibling(a); b != NONE; b = tree.previousSibling(b)) {
                if (p > 0) {
                    visitor.visit(p, a, b, tree.parent(p));
                }
                for (int c = tree.previousSibling(b); c != NONE; c = tree.previousSibling(c)) {
                    visitor.visit(p, a, b, c);
                }
            }
        }
    }
}

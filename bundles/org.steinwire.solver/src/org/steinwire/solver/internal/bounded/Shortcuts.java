package org.steinwire.solver.internal.bounded;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;

/**
 * Brings a tree within its bounds in O(n log n). As in Chen and Young's "SALT: provably good routing topology by a novel
 * Steiner shallow-light tree algorithm" (2020), the branches that are reached too late are cut off, and joined to the
 * driver by shortest paths that share their wire. Those come from the sweep of Rao, Sadayappan, Hwang and Shor's "The
 * rectilinear Steiner arborescence problem" (1992).
 */
final class Shortcuts {
    private final DriverTree tree;
    private final Fork fork;
    private final Deque<Joint> spare = new ArrayDeque<>();
    private final Queue<Event> events = new PriorityQueue<>();

    /** The loose branches that the sweep has passed, in their order round the driver. */
    private final NavigableSet<Joint> front = new TreeSet<>(new ByBearing());

    /** At this distance from the driver, the sweep meets a branch, or the ways to two branches part. */
    private record Event(double distance, Joint branch, Joint other) implements Comparable<Event> {
        @Override
        public int compareTo(Event event) {
            return Double.compare(event.distance, distance);
        }
    }

    private static final class ByBearing implements Comparator<Joint> {
        @Override
        public int compare(Joint a, Joint b) {
            return a.bearing == b.bearing ? a.number - b.number : Double.compare(a.bearing, b.bearing);
        }
    }

    Shortcuts(DriverTree tree, Fork fork) {
        this.tree = tree;
        this.fork = fork;
    }

    /** Mends a tree that joins all pins. */
    void mend() {
        clear();
        cutLateBranches();
        loosen(tree.driver().left);
        sweep();
    }

    /** Builds a tree from nothing, with each pin as a branch. */
    void joinPins() {
        clear();
        for (int pin = 0; pin < tree.pinCount(); pin++) {
            if (tree.pin(pin) != tree.driver()) {
                loosen(tree.pin(pin));
            }
        }
        sweep();
    }

    /** A cancelled sweep leaves its work behind. */
    private void clear() {
        spare.clear();
        events.clear();
        front.clear();
    }

    private void sweep() {
        while (!events.isEmpty()) {
            Event event = events.remove();
            tree.budget().spend(1);
            if (event.other == null) {
                enter(event.branch);
            } else if (event.branch.parent == null && event.other.parent == null) {
                enter(merge(event.branch, event.other));
            }
        }
        tree.hang(front.pollFirst());
    }

    private void cutLateBranches() {
        for (int i = tree.listBelow(tree.driver().left) - 1; i >= 0; i--) {
            Joint node = tree.listed(i);
            if (node.isSteiner()) {
                double left = node.left.limit - tree.distance(node, node.left);
                double right = node.right.limit - tree.distance(node, node.right);
                node.limit = Math.min(left, right);
                if (node.limit < fromDriver(node)) {
                    Joint late = left < right ? node.left : node.right;
                    node.yieldTo(late.sibling());
                    spare.push(node);
                    loosen(late);
                }
            }
        }
    }

    private void loosen(Joint branch) {
        branch.parent = null;
        events.add(new Event(fromDriver(branch), branch, null));
    }

    private void enter(Joint branch) {
        double dx = branch.x - tree.driver().x;
        double dy = branch.y - tree.driver().y;
        double rise = dy / (Math.abs(dx) + Math.abs(dy) + Double.MIN_VALUE);
        branch.bearing = dx < 0 ? 2 - rise : rise;
        if (!front.isEmpty()) {
            Joint before = front.lower(branch);
            Joint after = front.higher(branch);
            pair(branch, before == null ? front.last() : before);
            pair(branch, after == null ? front.first() : after);
        }
        front.add(branch);
    }

    private void pair(Joint a, Joint b) {
        events.add(new Event((fromDriver(a) + fromDriver(b) - tree.distance(a, b)) / 2, a, b));
    }

    private Joint merge(Joint a, Joint b) {
        front.remove(a);
        front.remove(b);
        Joint joint = spare.isEmpty() ? tree.addSteinerPoint() : spare.pop();
        fork.place(tree.driver(), a, a.limit, b, b.limit, joint);
        joint.parent = null;
        joint.adopt(a, b);
        return joint;
    }

    private double fromDriver(Joint node) {
        return tree.distance(tree.driver(), node);
    }
}

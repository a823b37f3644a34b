package org.steinwire.solver.internal.bounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The search's one move: take a branch off the tree, and join it again wherever that costs least and keeps its pins
 * within bounds. The new wire may run from any edge of the tree to any edge near the top of the branch.
 */
final class Regrafting {
    /** The most edges of a branch that are tried as its new top. */
    private static final int MOST_ENTRANCES = 12;

    private final DriverTree tree;
    private final Fork fork;
    private final Entrance[] entrances = new Entrance[MOST_ENTRANCES];
    private int entranceCount;

    /** The box round all entrances. */
    private final EdgeBox reach = new EdgeBox();

    private final Joint formerAbove = new Joint();
    private final Joint formerSibling = new Joint();
    private final List<Joint> changed = new ArrayList<>();
    private Graft trial = new Graft();
    private Graft best = new Graft();

    /** An edge at which a branch can be entered. Its ends' limits are those with the branch hanging from that edge. */
    private static final class Entrance {
        final EdgeBox box = new EdgeBox();
        Joint lower;
        Joint upper;
        double upperLimit;
        double length;
    }

    /** A way to put a branch back, with the places of the Steiner points that it moves. */
    private static final class Graft {
        final Joint top = new Joint();
        final Joint joint = new Joint();
        final Joint above = new Joint();
        Entrance entrance;

        /** The node whose edge is split, or null if no way is known. */
        Joint target;

        /** Whether the upper end of that edge has to slide towards the driver. */
        boolean slides;

        double cost;
    }

    Regrafting(DriverTree tree, Fork fork) {
        this.tree = tree;
        this.fork = fork;
        Arrays.setAll(entrances, i -> new Entrance());
    }

    /**
     * Moves a branch to the best of some edges, if that gains more than {@code leastGain}.
     *
     * @return the gain, or 0 if nothing was moved
     */
    double move(Joint branch, Joint[] targets, int from, int to, double leastGain) {
        changed.clear();
        Joint joint = branch.parent;
        Joint above = joint.parent;
        Joint sibling = branch.sibling();
        formerAbove.copyPlace(above);
        formerSibling.copyPlace(sibling);
        double saved = branch.edge + joint.edge + sibling.edge;
        joint.yieldTo(sibling);
        tree.measureEdge(sibling);
        saved += settle(sibling) + settle(above) - tree.distance(formerAbove, formerSibling);
        if (branch.isSteiner()) {
            saved += branch.left.edge + branch.right.edge - tree.distance(branch.left, branch.right);
        }
        best.target = null;
        best.cost = saved - leastGain;
        if (best.cost > 0) {
            listEntrances(branch);
            for (int i = from; i < to; i++) {
                if (tree.gap(targets[i].box, reach) < best.cost) {
                    tryEdge(branch, targets[i]);
                }
            }
        }
        if (best.target == null) {
            sibling.yieldTo(joint);
            joint.adopt(sibling, branch);
            restore(above, formerAbove);
            restore(sibling, formerSibling);
            tree.measureEdge(sibling);
            return 0;
        }
        graft(branch);
        changed.add(sibling);
        if (above.isSteiner()) {
            changed.add(above);
        }
        tree.remeasure(changed);
        return saved - best.cost;
    }

    /** The nodes that the last move gave another place or other neighbours. */
    List<Joint> changed() {
        return changed;
    }

    /** Moves a Steiner point to where it is best with no path below it any longer, and returns the gain. */
    private double settle(Joint node) {
        if (!node.isSteiner()) {
            return 0;
        }
        Joint place = trial.top;
        double after = fork.place(node.parent, node.left, node.left.path, node.right, node.right.path, place);
        double gain = node.edge + node.left.edge + node.right.edge - after - tree.distance(node.parent, place);
        if (gain <= 0) {
            return 0;
        }
        node.moveTo(place.x, place.y);
        tree.measureEdges(node);
        node.path = node.parent.path + node.edge;
        node.limit = node.limitFromChildren();
        return gain;
    }

    private void restore(Joint node, Joint former) {
        boolean moved = !node.isAt(former);
        node.copyPlace(former);
        if (moved) {
            tree.measureEdges(node);
        }
    }

    /** Goes down from the branch's top, breadth first, for as long as the pins left above can be reached in time. */
    private void listEntrances(Joint branch) {
        entranceCount = 0;
        if (!branch.isSteiner()) {
            addEntrance(branch, branch, branch.limit);
            reach.set(branch, branch);
            return;
        }
        addEntrance(branch.left, branch.right, branch.right.limit);
        reach.set(branch.left, branch.right);
        double length = entrances[0].length;
        descend(branch.left, branch.right.limit - length);
        descend(branch.right, branch.left.limit - length);
        for (int i = 1; i < entranceCount; i++) {
            Entrance entrance = entrances[i];
            reach.include(entrance.box);
            descend(entrance.lower, entrance.upperLimit - entrance.length);
        }
    }

    private void descend(Joint node, double limitOfAbove) {
        if (node.isSteiner()) {
            double direct = tree.distance(tree.driver(), node);
            double left = Math.min(limitOfAbove, node.right.limit - node.right.edge);
            double right = Math.min(limitOfAbove, node.left.limit - node.left.edge);
            if (left >= direct && entranceCount < MOST_ENTRANCES) {
                addEntrance(node.left, node, left);
            }
            if (right >= direct && entranceCount < MOST_ENTRANCES) {
                addEntrance(node.right, node, right);
            }
        }
    }

    private void addEntrance(Joint lower, Joint upper, double upperLimit) {
        Entrance entrance = entrances[entranceCount++];
        entrance.lower = lower;
        entrance.upper = upper;
        entrance.upperLimit = upperLimit;
        entrance.length = tree.distance(lower, upper);
        entrance.box.set(lower, upper);
    }

    private void tryEdge(Joint branch, Joint target) {
        if (target == branch.parent || tree.isBelow(target, branch)) {
            return;
        }
        for (int i = 0; i < entranceCount; i++) {
            Entrance entrance = entrances[i];
            if (tree.gap(entrance.box, target.box) < best.cost) {
                Joint above = target.parent;
                if (isInTime(above, entrance)) {
                    price(entrance, target, above);
                } else if (above.isSteiner() && isInTime(above.parent, entrance)) {
                    price(entrance, target, above.parent);
                }
            }
        }
    }

    private boolean isInTime(Joint source, Entrance entrance) {
        return source.path + tree.distance(source, entrance.lower) <= entrance.lower.limit
                && source.path + tree.distance(source, entrance.upper) <= entrance.upperLimit;
    }

    /** Places the Steiner points from the branch up to a source, which is the target's parent or grandparent. */
    private void price(Entrance entrance, Joint target, Joint source) {
        Graft graft = trial;
        double cost = -entrance.length - target.edge;
        cost += fork.place(
                source, entrance.lower, entrance.lower.limit, entrance.upper, entrance.upperLimit, graft.top);

        cost += fork.place(source, target, target.limit, graft.top, graft.top.limit, graft.joint);
        graft.slides = source != target.parent;
        if (graft.slides) {
            Joint other = target.sibling();
            cost += fork.place(source, other, other.limit, graft.joint, graft.joint.limit, graft.above);
            cost -= other.edge + target.parent.edge;
        }
        cost += tree.distance(source, graft.slides ? graft.above : graft.joint);
        if (cost < best.cost) {
            graft.entrance = entrance;
            graft.target = target;
            graft.cost = cost;
            trial = best;
            best = graft;
        }
    }

    private void graft(Joint branch) {
        Joint joint = branch.parent;
        Joint target = best.target;
        if (best.slides) {
            target.parent.moveTo(best.above.x, best.above.y);
            changed.add(target.parent);
        }
        if (branch.isSteiner()) {
            turn(branch, best.entrance.lower);
            branch.moveTo(best.top.x, best.top.y);
            changed.add(branch);
        }
        target.yieldTo(joint);
        joint.adopt(target, branch);
        joint.moveTo(best.joint.x, best.joint.y);
        changed.add(joint);
    }

    /** Takes a branch's top out from between its children, and puts it on the edge above another of its nodes. */
    private void turn(Joint top, Joint lower) {
        Joint upper = lower.parent;
        if (upper == top) {
            return;
        }
        Joint kept = lower.sibling();
        Joint node = upper;
        Joint next = node.parent;
        while (true) {
            Joint beside = next.left == node ? next.right : next.left;
            changed.add(node);
            if (next == top) {
                node.adopt(kept, beside);
                break;
            }
            Joint afterNext = next.parent;
            node.adopt(kept, next);
            kept = beside;
            node = next;
            next = afterNext;
        }
        top.adopt(lower, upper);
    }
}

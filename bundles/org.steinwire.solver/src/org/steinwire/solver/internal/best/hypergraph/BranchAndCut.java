package org.steinwire.solver.internal.best.hypergraph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.geometry.Tolerance;
import org.steinwire.solver.internal.mst.IndexSort;

/**
 * The exact minimum spanning tree of a hypergraph, by depth-first search over the subtour relaxation: each edge has a
 * share from 0 to 1, the links add up to a tree's, and no vertex set holds more than a tree's. That bound is so tight
 * that most problems need no branch.
 */
final class BranchAndCut {
    /** After this many rounds of constraints that leave the bound where it was, a branch does more. */
    private static final int MAX_IDLE_ROUNDS = 12;

    /** What a round costs beside its pivots, per edge, in the budget's unit of one tableau entry. */
    private static final int ROUND_WORK = 400;

    private final Hypergraph graph;
    private final boolean[] best;
    private final Budget budget;
    private final double[] costs;
    private final double[] shares;
    private final LinearProgram program;
    private final IndexSort sort = new IndexSort();
    private final Forest forest;

    /** The edges whose shares are fixed, in the order of their fixing. */
    private final int[] fixed;

    private int fixedCount;
    private double bestCost;

    private BranchAndCut(Hypergraph graph, boolean[] tree, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        best = tree;
        bestCost = graph.vertexCount();
        double scale = bestCost / graph.cost(tree);
        costs = new double[graph.edgeCount()];
        Arrays.setAll(costs, edge -> scale * graph.cost(edge));
        shares = new double[costs.length];
        fixed = new int[costs.length];
        program = new LinearProgram(discountedCosts(), budget);
        forest = new Forest(graph);
    }

    /** Replaces a spanning tree by the cheapest that the budget finds, and tells whether that is proven cheapest. */
    static boolean improve(Hypergraph graph, boolean[] tree, Budget budget) {
        if (graph.cost(tree) == 0) {
            return true;
        }
        BranchAndCut search = new BranchAndCut(graph, tree, budget);
        search.addFirstConstraints();
        return search.explore();
    }

    /**
     * Among equal costs the relaxation would wander from one solution to the next, each needing constraints of its
     * own. Tiny discounts break the ties, in favour of the tree at hand. A bound on lower costs is still a bound.
     */
    private double[] discountedCosts() {
        double[] discounted = new double[costs.length];
        SplittableRandom random = new SplittableRandom(0);
        for (int edge = 0; edge < costs.length; edge++) {
            double discount = (best[edge] ? 0.5 : 0) + random.nextDouble() / 2;
            discounted[edge] = costs[edge] * (1 - discount * Tolerance.CONVERGENCE / 2);
        }
        return discounted;
    }

    private void addFirstConstraints() {
        BitSet all = new BitSet();
        all.set(0, graph.vertexCount());
        program.add(links(all, graph.vertexCount() - 1));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int[] edges = graph.incident(vertex);
            double[] ones = new double[edges.length];
            Arrays.fill(ones, 1);
            program.add(new Constraint(edges, ones, 1, graph.vertexCount()));
        }
    }

    /** The links within a set: at least {@code least}, and at most a tree's. */
    private Constraint links(BitSet set, int least) {
        int[] inside = new int[costs.length];
        int count = 0;
        for (int vertex = set.nextSetBit(0); vertex >= 0; vertex = set.nextSetBit(vertex + 1)) {
            for (int edge : graph.incident(vertex)) {
                count += ++inside[edge] == 2 ? 1 : 0;
            }
        }
        int[] edges = new int[count];
        double[] links = new double[count];
        for (int edge = 0; count > 0; edge++) {
            if (inside[edge] > 1) {
                edges[--count] = edge;
                links[count] = inside[edge] - 1;
            }
        }
        return new Constraint(edges, links, least, set.cardinality() - 1);
    }

    /** Searches all trees with the shares fixed so far. False if the budget ran out first. */
    private boolean explore() {
        int mark = fixedCount;
        boolean complete = boundCloses() || !budget.isSpent() && branch();
        release(mark);
        return complete;
    }

    private boolean branch() {
        int edge = mostUndecidedEdge();
        if (edge < 0) {
            readShares();
            roundToTree();
            return true;
        }
        int mark = fixedCount;
        fix(edge, 1);
        boolean complete = explore();
        release(mark);
        fix(edge, 0);
        return complete && explore();
    }

    /** Adds constraints while they help, and tells whether the bound then rules out any cheaper tree. */
    private boolean boundCloses() {
        double lastBound = 0;
        int idleRounds = 0;
        while (true) {
            budget.spend((long) ROUND_WORK * costs.length);
            boolean solved = program.solve();
            double bound = program.lowerBound();
            if ((solved || budget.isSpent()) && Tolerance.gains(bestCost, bound)) {
                readShares();
                roundToTree();
            }
            if (!Tolerance.gains(bestCost, bound)) {
                return true;
            }
            if (!solved || !Double.isFinite(bound) || budget.isSpent()) {
                return false;
            }
            fixByPenalty(bound);
            if (Tolerance.gains(bound, lastBound)) {
                program.dropSlackConstraints();
                lastBound = bound;
                idleRounds = 0;
            }
            List<BitSet> overfull = new SubtourSeparator(graph, shares).overfullSets();
            if (overfull.isEmpty() || ++idleRounds > MAX_IDLE_ROUNDS) {
                return false;
            }
            overfull.forEach(set -> program.add(links(set, 0)));
        }
    }

    private void readShares() {
        Arrays.setAll(shares, program::value);
    }

    /** Kruskal's method by falling share, then by cost per link. Keeps the tree if it is the cheapest yet. */
    private void roundToTree() {
        double[] keys = new double[costs.length];
        for (int edge = 0; edge < keys.length; edge++) {
            boolean used = shares[edge] > LinearProgram.FEASIBILITY;
            keys[edge] = used ? -shares[edge] : Math.max(0, program.penalty(edge));
        }
        int[] order = sort.order(keys, keys.length);
        boolean[] tree = new boolean[costs.length];
        double cost = 0;
        forest.clear();
        for (int i = 0; i < keys.length && !forest.isSpanning() && cost < bestCost; i++) {
            int edge = order[i];
            if (!forest.closesCycle(edge)) {
                forest.add(edge);
                tree[edge] = true;
                cost += costs[edge];
            }
        }
        if (forest.isSpanning() && Tolerance.isShorter(cost, bestCost)) {
            bestCost = cost;
            System.arraycopy(tree, 0, best, 0, tree.length);
        }
    }

    /** Fixes each edge whose other value would lift the bound to the best tree's cost. */
    private void fixByPenalty(double bound) {
        for (int edge = 0; edge < costs.length; edge++) {
            double penalty = program.penalty(edge);
            if (!program.isFixed(edge) && !Tolerance.gains(bestCost, bound + Math.abs(penalty))) {
                fix(edge, penalty > 0 ? 0 : 1);
            }
        }
    }

    /** The free edge with the most cost in doubt, or -1 if none is free. */
    private int mostUndecidedEdge() {
        int most = -1;
        double mostDoubt = Double.NEGATIVE_INFINITY;
        for (int edge = 0; edge < costs.length; edge++) {
            double share = program.value(edge);
            double doubt = costs[edge] * share * (1 + LinearProgram.FEASIBILITY - share);
            if (!program.isFixed(edge) && (most < 0 || doubt > mostDoubt)) {
                mostDoubt = doubt;
                most = edge;
            }
        }
        return most;
    }

    private void fix(int edge, double share) {
        program.setBounds(edge, share, share);
        fixed[fixedCount++] = edge;
    }

    private void release(int mark) {
        while (fixedCount > mark) {
            program.setBounds(fixed[--fixedCount], 0, 1);
        }
    }
}

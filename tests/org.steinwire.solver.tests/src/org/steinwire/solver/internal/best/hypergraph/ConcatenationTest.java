package org.steinwire.solver.internal.best.hypergraph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.steinwire.solver.internal.engine.Budget;
import org.steinwire.solver.internal.engine.Cancellation;

class ConcatenationTest {
    @Test
    void provesTheCheapestTreeOfExhaustiveSearch() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            Hypergraph graph = randomGraph(4 + trial % 8, 4 + trial % 40, random);
            boolean[] tree = path(graph);
            assertTrue(new Concatenation(Cancellation.NONE).improve(graph, tree));
            assertSpanningTree(graph, tree);
            assertEquals(cheapestByGrowing(graph), graph.cost(tree), 1e-9);
        }
    }

    @Test
    void aSpentBudgetLeavesATreeAndClaimsNoProof() {
        Hypergraph graph = randomGraph(30, 100, new Random(2));
        boolean[] tree = path(graph);
        assertFalse(BranchAndCut.improve(graph, tree, new Budget(1000, Cancellation.NONE)));
        assertSpanningTree(graph, tree);
    }

    @Test
    void findsAnOverfullSetJustWhenThereIsOne() {
        Random random = new Random(3);
        int feasible = 0;
        for (int trial = 0; trial < 500; trial++) {
            Hypergraph graph = randomGraph(7, 3, random);
            double[] weights = random.doubles(graph.edgeCount(), 0.2, 1).toArray();
            BitSet all = BitSet.valueOf(new long[] {127});
            double scale = random.nextDouble(3, 6) / links(graph, weights, all);
            double[] shares = Arrays.stream(weights).map(w -> w * scale).toArray();
            boolean hasOverfull = IntStream.range(1, 127)
                    .mapToObj(set -> BitSet.valueOf(new long[] {set}))
                    .anyMatch(set -> links(graph, shares, set) > set.cardinality() - 1 + 1e-5);
            List<BitSet> found = new SubtourSeparator(graph, shares).overfullSets();
            assertEquals(hasOverfull, !found.isEmpty());
            found.forEach(set -> assertTrue(links(graph, shares, set) > set.cardinality() - 1));
            feasible += hasOverfull ? 0 : 1;
        }
        assertTrue(feasible > 20 && feasible < 480, "one side is hardly tested: " + feasible);
    }

    @Test
    void theBoundIsInfiniteOnlyWhileTheProgramHasNoSolution() {
        LinearProgram program = new LinearProgram(new double[] {1, 3}, new Budget(1000, Cancellation.NONE));
        program.add(new Constraint(new int[] {0, 1}, new double[] {1, 1}, 1.5, 2));
        program.setBounds(1, 0, 0);
        assertFalse(program.solve());
        assertEquals(Double.POSITIVE_INFINITY, program.lowerBound());
        program.setBounds(1, 0, 1);
        assertTrue(program.solve());
        assertEquals(2.5, program.lowerBound(), 1e-12);
    }

    private static double links(Hypergraph graph, double[] shares, BitSet set) {
        return IntStream.range(0, shares.length)
                .mapToDouble(edge -> shares[edge]
                        * Math.max(
                                0,
                                Arrays.stream(graph.members(edge))
                                                .filter(set::get)
                                                .count()
                                        - 1))
                .sum();
    }

    /** Any tree can be grown from vertex 0, by edges that each meet it in one vertex. */
    private static double cheapestByGrowing(Hypergraph graph) {
        double[] cheapest = new double[1 << graph.vertexCount()];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        cheapest[1] = 0;
        int[] members = new int[graph.edgeCount()];
        for (int edge = 0; edge < members.length; edge++) {
            members[edge] = Arrays.stream(graph.members(edge)).map(v -> 1 << v).sum();
        }
        for (int set = 1; set < cheapest.length; set += 2) {
            for (int edge = 0; edge < members.length; edge++) {
                int grown = set | members[edge];
                if (Integer.bitCount(set & members[edge]) == 1) {
                    cheapest[grown] = Math.min(cheapest[grown], cheapest[set] + graph.cost(edge));
                }
            }
        }
        return cheapest[cheapest.length - 1];
    }

    private static void assertSpanningTree(Hypergraph graph, boolean[] tree) {
        Forest forest = new Forest(graph);
        for (int edge = 0; edge < tree.length; edge++) {
            if (tree[edge]) {
                assertFalse(forest.closesCycle(edge));
                forest.add(edge);
            }
        }
        assertTrue(forest.isSpanning());
    }

    /** A dear path, then cheap wide edges with many ties: far harder for the relaxation than full trees are. */
    private static Hypergraph randomGraph(int vertices, int wideEdges, Random random) {
        int[][] members = new int[vertices - 1 + wideEdges][];
        double[] costs = new double[members.length];
        for (int edge = 0; edge < members.length; edge++) {
            boolean onPath = edge < vertices - 1;
            members[edge] = onPath
                    ? new int[] {edge, edge + 1}
                    : random.ints(0, vertices).distinct().limit(3 + edge % 2).toArray();
            costs[edge] = onPath ? 9 : 2 * members[edge].length + random.nextInt(4);
        }
        return new Hypergraph(vertices, members, costs);
    }

    private static boolean[] path(Hypergraph graph) {
        boolean[] tree = new boolean[graph.edgeCount()];
        Arrays.fill(tree, 0, graph.vertexCount() - 1, true);
        return tree;
    }
}

package org.steinwire.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NddTreeTest {
    private static final String TABLE_5_4 = "AB BH AC CD DF FG DI CE";

    @Test
    void encodesTheThesissTable54() {
        NddTree tree = lettered(9, TABLE_5_4);
        assertEquals("ABHCDFGIE", letters(tree));
        assertArrayEquals(new int[] {0, 1, 2, 1, 2, 3, 4, 3, 2}, column(tree, tree::depth));
        assertArrayEquals(new int[] {2, 2, 1, 3, 3, 2, 1, 1, 1}, column(tree, tree::degree));
        assertArrayEquals(new int[] {-1, 0, 1, 0, 3, 4, 5, 4, 3}, column(tree, tree::parent));
        assertArrayEquals(new int[] {3, 2, -1, 8, 7, 6, -1, -1, -1}, column(tree, tree::lastChild));
    }

    @Test
    void encodesTheThesissTable55() {
        NddTree tree = lettered(10, "AJ JB JH AC CD DF FG DI CE");
        assertEquals("AJBHCDFGIE", letters(tree));
        assertArrayEquals(new int[] {0, 1, 2, 2, 1, 2, 3, 4, 3, 2}, column(tree, tree::depth));
        assertArrayEquals(new int[] {2, 3, 1, 1, 3, 3, 2, 1, 1, 1}, column(tree, tree::degree));
        assertArrayEquals(new int[] {0, 1, 0, 0, 0, 0, 0, 0, 0, 0}, column(tree, p -> tree.isSteiner(p) ? 1 : 0));
        assertArrayEquals(new int[] {-1, 0, 1, 1, 0, 4, 5, 6, 5, 4}, column(tree, tree::parent));
        assertArrayEquals(new int[] {4, 3, -1, -1, 9, 8, 7, -1, -1, -1}, column(tree, tree::lastChild));
    }

    @Test
    void refusesEdgesThatAreNoTree() {
        assertThrows(IllegalArgumentException.class, () -> lettered(9, "AB BC"));
        assertThrows(IllegalArgumentException.class, () -> lettered(9, TABLE_5_4.replace("CE", "CB")));
    }

    @Test
    void encodesAndPrunesAPathDeeperThanAnyStack() {
        TreeBuilder path = builder(2, 300_000);
        for (int point = 2; point < path.pointCount(); point++) {
            path.addEdge(point == 2 ? 0 : point - 1, point);
        }
        path.addEdge(path.pointCount() - 1, 1);
        NddTree tree = NddTree.encode(path);
        assertEquals(299_999, tree.depth(299_999));
        assertEquals("AB", letters(NodeRemoval.apply(tree)));
    }

    @Test
    void theSetQueryListsEachConnectedSetOfFourOnce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + trial % 13;
            NddTree tree = randomTree(size, size, random);
            List<Integer> listed = new ArrayList<>();
            SetQuery.forEach(tree, (a, b, c, d) -> listed.add(1 << a | 1 << b | 1 << c | 1 << d));
            listed.sort(null);
            List<Integer> connected = IntStream.range(0, 1 << size)
                    .filter(set -> Integer.bitCount(set) == 4 && edgesWithin(tree, set) == 3)
                    .boxed()
                    .toList();
            assertEquals(connected, listed);
        }
    }

    @Test
    void onePassRemovesWhatSingleRemovalsWouldAndKeepsTheInvariants() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            int pins = 1 + random.nextInt(12);
            NddTree tree = randomTree(pins, pins + random.nextInt(20), random);
            assertInvariants(tree);
            NddTree pruned = NodeRemoval.apply(tree);
            assertInvariants(pruned);
            assertEquals(removeOneByOne(neighbours(tree), pins), neighbours(pruned));
        }
    }

    private static Map<Integer, Set<Integer>> removeOneByOne(Map<Integer, Set<Integer>> graph, int pins) {
        while (true) {
            Optional<Integer> idle = graph.keySet().stream()
                    .filter(vertex -> vertex >= pins && graph.get(vertex).size() < 3)
                    .findAny();
            if (idle.isEmpty()) {
                return graph;
            }
            Set<Integer> around = graph.remove(idle.get());
            for (int vertex : around) {
                graph.get(vertex).addAll(around);
                graph.get(vertex).removeAll(List.of(vertex, idle.get()));
            }
        }
    }

    /** Every column follows from the depths alone, and each node has kept its coordinates. */
    private static void assertInvariants(NddTree tree) {
        assertEquals(0, tree.depth(0));
        for (int p = 0; p < tree.size(); p++) {
            int parent = p - 1;
            while (parent >= 0 && tree.depth(parent) >= tree.depth(p)) {
                parent--;
            }
            assertEquals(parent, tree.parent(p));
            assertTrue(p == 0 || tree.depth(p) == tree.depth(parent) + 1);
            int lastChild = NddTree.NONE;
            int degree = p == 0 ? 0 : 1;
            for (int q = p + 1; q < tree.size() && tree.depth(q) > tree.depth(p); q++) {
                if (tree.depth(q) == tree.depth(p) + 1) {
                    assertEquals(lastChild, tree.previousSibling(q));
                    lastChild = q;
                    degree++;
                }
            }
            assertEquals(lastChild, tree.lastChild(p));
            assertEquals(degree, tree.degree(p));
            assertEquals(tree.vertex(p), tree.x(p));
        }
    }

    private static Map<Integer, Set<Integer>> neighbours(NddTree tree) {
        Map<Integer, Set<Integer>> graph = new HashMap<>();
        for (int p = 0; p < tree.size(); p++) {
            graph.put(tree.vertex(p), new HashSet<>());
            if (p > 0) {
                graph.get(tree.vertex(p)).add(tree.vertex(tree.parent(p)));
                graph.get(tree.vertex(tree.parent(p))).add(tree.vertex(p));
            }
        }
        return graph;
    }

    private static long edgesWithin(NddTree tree, int set) {
        return IntStream.range(1, tree.size())
                .filter(p -> (set >> p & set >> tree.parent(p) & 1) != 0)
                .count();
    }

    private static NddTree randomTree(int pins, int points, Random random) {
        TreeBuilder tree = builder(pins, points);
        int[] order = random.ints(0, points).distinct().limit(points).toArray();
        for (int i = 1; i < points; i++) {
            tree.addEdge(order[random.nextInt(i)], order[i]);
        }
        return NddTree.encode(tree);
    }

    /** The thesis's tree: pins A to I, and any Steiner point from J on. */
    private static NddTree lettered(int points, String edges) {
        TreeBuilder tree = builder(9, points);
        for (String edge : edges.split(" ")) {
            tree.addEdge(edge.charAt(0) - 'A', edge.charAt(1) - 'A');
        }
        return NddTree.encode(tree);
    }

    /** Each point's x is its number. */
    private static TreeBuilder builder(int pins, int points) {
        TreeBuilder tree = new TreeBuilder();
        tree.reset(IntStream.range(0, pins).asDoubleStream().toArray(), new double[pins], pins);
        for (int point = pins; point < points; point++) {
            tree.addSteinerPoint(point, 0);
        }
        return tree;
    }

    private static String letters(NddTree tree) {
        return new String(column(tree, p -> 'A' + tree.vertex(p)), 0, tree.size());
    }

    private static int[] column(NddTree tree, IntUnaryOperator field) {
        return IntStream.range(0, tree.size()).map(field).toArray();
    }
}

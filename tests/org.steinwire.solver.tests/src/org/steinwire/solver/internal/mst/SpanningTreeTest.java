package org.steinwire.solver.internal.mst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpanningTreeTest {
    private static final DoubleBinaryOperator MANHATTAN = (dx, dy) -> Math.abs(dx) + Math.abs(dy);
    private static final DoubleBinaryOperator STRAIGHT = (dx, dy) -> Math.sqrt(dx * dx + dy * dy);

    @ParameterizedTest
    @EnumSource
    void treesMatchBruteForceAtEverySize(PointPattern pattern) {
        SpanningTree rectilinear = SpanningTree.rectilinear();
        SpanningTree euclidean = SpanningTree.euclidean();
        Random random = new Random(1);
        for (int count : new int[] {0, 1, 2, 3, 900, 10, 256, 257}) {
            double[][] points = pattern.points(count, random);
            assertMinimal(rectilinear, points, MANHATTAN);
            assertMinimal(euclidean, points, STRAIGHT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void neighbourGraphsHoldAMinimumSpanningTree(PointPattern pattern) {
        NeighbourGraph octants = new OctantGraph();
        NeighbourGraph delaunay = new DelaunayGraph();
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            int count = round % 75;
            double[][] points = pattern.points(count, random);
            assertHoldsTree(edges(octants, points, MANHATTAN), 4 * count, points, MANHATTAN);
            assertHoldsTree(edges(delaunay, points, STRAIGHT), 3 * count, points, STRAIGHT);
        }
    }

    @Test
    void aFullGridIsSpannedByUnitEdgesAndCutIntoTwoTrianglesPerCell() {
        int side = 80;
        int count = side * side;
        double[] xs = new double[count];
        double[] ys = new double[count];
        Arrays.setAll(xs, i -> i % side);
        Arrays.setAll(ys, i -> i / side);
        assertEquals(count - 1, SpanningTree.rectilinear().build(xs, ys, count));
        assertEquals(count - 1, SpanningTree.euclidean().build(xs, ys, count));
        int sidesAndDiagonals = 2 * side * (side - 1) + (side - 1) * (side - 1);
        assertEquals(
                sidesAndDiagonals,
                edges(new DelaunayGraph(), new double[][] {xs, ys}, STRAIGHT).size());
    }

    private static EdgeList edges(NeighbourGraph graph, double[][] points, DoubleBinaryOperator norm) {
        int count = points[0].length;
        Adjacency neighbours = new Adjacency();
        graph.build(points[0], points[1], count, neighbours);
        neighbours.index(count);
        EdgeList edges = new EdgeList();
        for (int a = 0; a < count; a++) {
            for (int i = neighbours.start(a); i < neighbours.start(a + 1); i++) {
                if (a < neighbours.neighbour(i)) {
                    edges.add(a, neighbours.neighbour(i), distance(points, a, neighbours.neighbour(i), norm));
                }
            }
        }
        return edges;
    }

    private static void assertMinimal(SpanningTree tree, double[][] points, DoubleBinaryOperator norm) {
        int count = points[0].length;
        double length = tree.build(points[0], points[1], count);
        assertEquals(bruteForce(points, norm), length, 1e-12 * length);
        assertHoldsTree(tree.edges(), Math.max(0, count - 1), points, norm);
    }

    private static void assertHoldsTree(EdgeList edges, int mostEdges, double[][] points, DoubleBinaryOperator norm) {
        assertTrue(edges.size() <= mostEdges);
        DisjointSets sets = new DisjointSets();
        sets.reset(points[0].length);
        double[] lengths = new double[edges.size()];
        Arrays.setAll(lengths, edges::length);
        int[] order = new IndexSort().order(lengths, lengths.length);
        int joined = 0;
        double length = 0;
        for (int i = 0; i < edges.size(); i++) {
            int a = edges.from(order[i]);
            int b = edges.to(order[i]);
            if (sets.union(a, b)) {
                joined++;
                length += distance(points, a, b, norm);
            }
        }
        assertEquals(Math.max(0, points[0].length - 1), joined);
        assertEquals(bruteForce(points, norm), length, 1e-12 * length);
    }

    private static double bruteForce(double[][] points, DoubleBinaryOperator norm) {
        int count = points[0].length;
        double[] reach = new double[count];
        Arrays.setAll(reach, i -> distance(points, 0, i, norm));
        boolean[] inTree = new boolean[count];
        double length = 0;
        for (int step = 0; step < count; step++) {
            int next = -1;
            for (int i = 0; i < count; i++) {
                if (!inTree[i] && (next < 0 || reach[i] < reach[next])) {
                    next = i;
                }
            }
            inTree[next] = true;
            length += reach[next];
            for (int i = 0; i < count; i++) {
                reach[i] = Math.min(reach[i], distance(points, next, i, norm));
            }
        }
        return length;
    }

    private static double distance(double[][] points, int a, int b, DoubleBinaryOperator norm) {
        return norm.applyAsDouble(points[0][a] - points[0][b], points[1][a] - points[1][b]);
    }
}

package org.steinwire.solver.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.solver.ExactOracle;
import org.steinwire.solver.Metric;
import org.steinwire.solver.internal.mst.PointPattern;

class GeometryTest {
    @Test
    void theJunctionOfAnEquilateralTriangleIsItsCentre() {
        Point junction = Geometry.EUCLIDEAN.junction(0, 0, 2, 0, 1, Math.sqrt(3));
        assertEquals(1, junction.x(), 1e-15);
        assertEquals(Math.sqrt(3) / 3, junction.y(), 1e-15);
    }

    @Test
    void theJunctionOfAWideTriangleIsExactlyItsWideCorner() {
        assertEquals(new Point(0.3, 0.1), Geometry.EUCLIDEAN.junction(-1, 0, 0.3, 0.1, 1, 0));
    }

    @ParameterizedTest
    @EnumSource(PointPattern.class)
    void exactTreesAreShortestAndTheirPointsSpanToThatLength(PointPattern pattern) {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Metric metric = Metric.values()[trial % 2];
            Geometry geometry = metric == Metric.EUCLIDEAN ? Geometry.EUCLIDEAN : Geometry.RECTILINEAR;
            int count = trial % 5;
            double[][] pins = pattern.points(count, random);
            SmallTree tree = geometry.exactTree(pins[0], pins[1], count);
            double optimum = ExactOracle.length(metric, pins[0], pins[1]);
            assertEquals(optimum, tree.length(), 1e-9 * optimum);

            double[] xs = Arrays.copyOf(pins[0], count + 2);
            double[] ys = Arrays.copyOf(pins[1], count + 2);
            for (Point point : tree.steinerPoints()) {
                xs[count] = point.x();
                ys[count++] = point.y();
            }
            assertEquals(optimum, geometry.newSpanningTree().build(xs, ys, count), 1e-9 * optimum);
        }
    }

    @Test
    void hwangsConstructionSucceedsExactlyWhereNumericOptimisationFindsAFullTree() {
        Random random = new Random(2);
        int full = 0;
        for (int trial = 0; trial < 60; trial++) {
            for (FullTopology topology : Topologies.all(randomLeaves(3 + trial % 3, random))) {
                double numeric = optimiseNumerically(topology);
                boolean hasNoShortEdge = shortestEdge(topology) > 0.02;
                if (Geometry.EUCLIDEAN.placeSteinerPoints(topology)) {
                    assertEquals(numeric, topology.length(Geometry.EUCLIDEAN), 1e-5);
                    full++;
                } else {
                    assertTrue(!hasNoShortEdge, "a full tree exists, but was not constructed");
                }
            }
        }
        assertTrue(full > 20, "too few full trees to mean anything: " + full);
    }

    @Test
    void hwangsConstructionRecoversLargeFullTreesFromTheirLeaves() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            int leaves = 3 + trial % 30;
            FullTopology topology = new FullTopology(leaves, 0, 0);
            grow(topology, 0, random.nextDouble() * 7, leaves - 1, 1, random);
            double length = topology.length(Geometry.EUCLIDEAN);
            for (int node = 0; node < topology.size(); node++) {
                topology.xs[node] += topology.isInner(node) ? random.nextDouble() : 0;
            }
            assertTrue(Geometry.EUCLIDEAN.placeSteinerPoints(topology));
            assertEquals(length, topology.length(Geometry.EUCLIDEAN), 1e-9);
        }
    }

    @Test
    void rectilinearPositionsAreTheBestOfAllOnTheHananGrid() {
        Random random = new Random(4);
        for (int trial = 0; trial < 12; trial++) {
            Point[] leaves = randomLeaves(3 + trial % 4, random);
            for (FullTopology topology : Topologies.all(leaves)) {
                assertTrue(Geometry.RECTILINEAR.placeSteinerPoints(topology));
                double best = bestOnAxis(topology, topology.xs, 1, topology.x(0))
                        + bestOnAxis(topology, topology.ys, 1, topology.y(0));
                assertEquals(best, topology.length(Geometry.RECTILINEAR), 1e-12);
            }
        }
    }

    /** The least length of a subtree and its edge up to {@code above}, trying every leaf's coordinate everywhere. */
    private static double bestOnAxis(FullTopology topology, double[] coordinates, int node, double above) {
        if (!topology.isInner(node)) {
            return Math.abs(coordinates[node] - above);
        }
        return IntStream.range(0, topology.size())
                .filter(leaf -> !topology.isInner(leaf))
                .mapToDouble(leaf -> Math.abs(coordinates[leaf] - above)
                        + bestOnAxis(topology, coordinates, topology.left[node], coordinates[leaf])
                        + bestOnAxis(topology, coordinates, topology.right[node], coordinates[leaf]))
                .min()
                .orElseThrow();
    }

    /** Grows edges that fork at 120 degrees. */
    private static void grow(FullTopology topology, int from, double angle, int leaves, double scale, Random random) {
        double length = scale * (0.1 + random.nextDouble());
        int node = topology.add(
                from, topology.x(from) + length * Math.cos(angle), topology.y(from) + length * Math.sin(angle));
        if (leaves > 1) {
            int onLeft = 1 + random.nextInt(leaves - 1);
            grow(topology, node, angle + Math.PI / 3, onLeft, 0.8 * scale, random);
            grow(topology, node, angle - Math.PI / 3, leaves - onLeft, 0.8 * scale, random);
        }
    }

    /** Weiszfeld's iteration on smoothed distances, which stays clear of the corners where the plain one sticks. */
    private static double optimiseNumerically(FullTopology topology) {
        for (double smoothing = 1; smoothing > 1e-8; smoothing *= 0.995) {
            for (int node = 1; node < topology.size(); node++) {
                if (topology.isInner(node)) {
                    double x = 0;
                    double y = 0;
                    double total = 0;
                    for (int other : new int[] {topology.parent[node], topology.left[node], topology.right[node]}) {
                        double weight = 1 / (distance(topology, node, other) + smoothing);
                        x += weight * topology.x(other);
                        y += weight * topology.y(other);
                        total += weight;
                    }
                    topology.xs[node] = x / total;
                    topology.ys[node] = y / total;
                }
            }
        }
        return topology.length(Geometry.EUCLIDEAN);
    }

    private static double shortestEdge(FullTopology topology) {
        return IntStream.range(1, topology.size())
                .mapToDouble(node -> distance(topology, node, topology.parent[node]))
                .min()
                .orElseThrow();
    }

    private static double distance(FullTopology topology, int a, int b) {
        return Geometry.EUCLIDEAN.distance(topology.x(a), topology.y(a), topology.x(b), topology.y(b));
    }

    private static Point[] randomLeaves(int count, Random random) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(random.nextDouble(), random.nextDouble()))
                .toArray(Point[]::new);
    }
}

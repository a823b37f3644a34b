package org.steinwire.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.steinwire.solver.Step.Phase;
import org.steinwire.solver.internal.mst.PointPattern;

class ThesisTest {
    /** The worked example of the thesis's tables 2.1 and 2.2. */
    private static final double[] XS = {
        0.1470158, 0.1251936, 0.7411042, 0.8044316, 0.2116787, 0.6624317, 0.8043960, 0.6684968, 0.4043257, 0.4978816
    };

    private static final double[] YS = {
        0.6131368, 0.2125058, 0.2036110, 0.4252316, 0.2721307, 0.7419167, 0.5698598, 0.2824909, 0.1895910, 0.2117592
    };

    @ParameterizedTest
    @EnumSource(names = {"NDD", "BEASLEY"})
    void findsTheOptimumOfTheWorkedExample(Solver solver) {
        assertEquals(
                1.614569662,
                SteinerTree.minimumSpanning(Metric.EUCLIDEAN, XS, YS).length(),
                1e-9);
        SteinerTree tree = solver.solve(Metric.EUCLIDEAN, XS, YS);
        assertEquals(1.606868229, tree.length(), 1e-9);
        assertFalse(tree.isOptimal(), "the heuristic has no proof");
        List<Step.Point> points = steinerPoints(tree).stream()
                .sorted(Comparator.comparingDouble(Step.Point::x))
                .toList();
        assertEquals(2, points.size());
        assertEquals(0.2023310953, points.get(0).x(), 1e-7);
        assertEquals(0.2756612762, points.get(0).y(), 1e-7);
        assertEquals(0.7046908268, points.get(1).x(), 1e-7);
        assertEquals(0.2796910899, points.get(1).y(), 1e-7);
    }

    @Test
    void aRoundReportsItsPhasesInOrderAndOnlyBeasleyHasStepNine() {
        List<Phase> all = List.of(Phase.values());
        assertEquals(all.subList(0, 6), phases(Solver.BEASLEY).subList(0, 6));
        assertEquals(all.subList(0, 5), phases(Solver.NDD).subList(0, 5));
        assertFalse(phases(Solver.NDD).contains(Phase.FULL_TREES));
    }

    @Test
    void stepNineShortensSomeRectilinearTreesThatSingleMovesCannot() {
        double[][] pins = PointPattern.UNIFORM.points(2000, new Random(1));
        List<Step> steps = new ArrayList<>();
        Solver.BEASLEY.trace(Metric.RECTILINEAR, pins[0], pins[1], steps::add);
        assertTrue(steps.stream()
                .anyMatch(step ->
                        step.phase() == Phase.FULL_TREES && !step.moved().isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({"NDD,EUCLIDEAN", "NDD,RECTILINEAR", "BEASLEY,EUCLIDEAN", "BEASLEY,RECTILINEAR"})
    void replayingATracesChangesGivesEachTreeAndEndsAtTheAnswer(Solver solver, Metric metric) {
        Random random = new Random(2);
        for (PointPattern pattern : PointPattern.values()) {
            double[][] pins = pattern.points(30, random);
            List<Step> steps = new ArrayList<>();
            SteinerTree answer = solver.trace(metric, pins[0], pins[1], steps::add);
            assertEquals(solver.solve(metric, pins[0], pins[1]).length(), answer.length());
            assertEquals(Phase.DONE, steps.get(steps.size() - 1).phase());
            Set<Step.Point> points = new HashSet<>();
            for (Step step : steps) {
                step.removed().forEach(point -> assertTrue(points.remove(point)));
                step.moved().forEach(move -> assertTrue(points.remove(move.from()) && points.add(move.to())));
                step.added().forEach(point -> assertTrue(points.add(point)));
                assertEquals(Set.copyOf(steinerPoints(step.tree())), points);
                assertEquals(30, step.tree().size() - points.size());
                assertChosenGreedily(step);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FAST", "BEST"})
    void otherSolversRefuseToTrace(Solver solver) {
        assertFalse(solver.isTraceable());
        assertThrows(UnsupportedOperationException.class, () -> phases(solver));
    }

    private static void assertChosenGreedily(Step step) {
        Set<Integer> taken = new HashSet<>();
        double lastGain = Double.POSITIVE_INFINITY;
        SteinerTree tree = step.tree();
        for (Step.Candidate set : step.candidates()) {
            assertTrue(set.gain() > 0 && set.gain() <= lastGain);
            lastGain = set.gain();
            double[] xs = set.positions().stream().mapToDouble(tree::x).toArray();
            double[] ys = set.positions().stream().mapToDouble(tree::y).toArray();
            double mst = SteinerTree.minimumSpanning(tree.metric(), xs, ys).length();
            assertEquals(mst - ExactOracle.length(tree.metric(), xs, ys), set.gain(), 1e-8 * mst);
            assertEquals(set.positions().stream().noneMatch(taken::contains), set.chosen());
            if (set.chosen()) {
                taken.addAll(set.positions());
            }
        }
    }

    private static List<Phase> phases(Solver solver) {
        List<Phase> phases = new ArrayList<>();
        solver.trace(Metric.EUCLIDEAN, XS, YS, step -> phases.add(step.phase()));
        return phases;
    }

    private static List<Step.Point> steinerPoints(SteinerTree tree) {
        return IntStream.range(0, tree.size())
                .filter(tree::isSteiner)
                .mapToObj(p -> new Step.Point(tree.vertex(p), tree.x(p), tree.y(p)))
                .toList();
    }
}

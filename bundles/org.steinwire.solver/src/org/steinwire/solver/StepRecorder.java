package org.steinwire.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.steinwire.solver.Step.Phase;
import org.steinwire.solver.internal.engine.DistinctPins;
import org.steinwire.solver.internal.thesis.Candidate;
import org.steinwire.solver.internal.thesis.LoopListener;
import org.steinwire.solver.internal.thesis.ThesisEngine;
import org.steinwire.solver.internal.tree.NddTree;
import org.steinwire.solver.internal.tree.TreeBuilder;

/** Turns what the loop reports into {@link Step}s, on the whole net and with the differences worked out. */
final class StepRecorder implements LoopListener {
    private static final int PROPOSED = -1;

    private final Metric metric;
    private final DistinctPins pins;
    private final Consumer<Step> listener;
    private Map<Integer, Step.Point> lastPoints = new LinkedHashMap<>();
    private SteinerTree lastTree;
    private int round;

    StepRecorder(Metric metric, DistinctPins pins, Consumer<Step> listener) {
        this.metric = metric;
        this.pins = pins;
        this.listener = listener;
    }

    SteinerTree lastTree() {
        return lastTree;
    }

    @Override
    public void spanned(int newRound, NddTree tree) {
        round = newRound;
        report(Phase.SPANNING_TREE, tree);
    }

    @Override
    public void queried(NddTree tree, List<Candidate> gaining, List<Candidate> chosen) {
        Map<Integer, Integer> positionOfVertex = new HashMap<>();
        for (int p = 0; p < lastTree.size(); p++) {
            positionOfVertex.put(lastTree.vertex(p), p);
        }
        Set<Candidate> taken = new HashSet<>(chosen);
        List<Step.Candidate> candidates = new ArrayList<>();
        for (Candidate set : gaining) {
            List<Integer> positions = Arrays.stream(set.positions())
                    .mapToObj(p -> positionOfVertex.get(pins.vertexInNet(tree.vertex(p))))
                    .toList();
            List<Step.Point> points = set.steinerPoints().stream()
                    .map(point -> new Step.Point(PROPOSED, point.x(), point.y()))
                    .toList();
            candidates.add(new Step.Candidate(positions, set.gain(), taken.contains(set), points));
        }
        listener.accept(new Step(round, Phase.SET_QUERY, lastTree, candidates, List.of(), List.of(), List.of()));
    }

    @Override
    public void inserted(NddTree tree) {
        report(Phase.INSERTION, tree);
    }

    @Override
    public void removed(NddTree tree) {
        report(Phase.REMOVAL, tree);
    }

    @Override
    public void relocated(NddTree tree) {
        report(Phase.RELOCATION, tree);
    }

    @Override
    public void rebuiltFullTrees(NddTree tree) {
        report(Phase.FULL_TREES, tree);
    }

    @Override
    public void finished(NddTree tree) {
        report(Phase.DONE, tree);
    }

    private void report(Phase phase, NddTree tree) {
        lastTree = new SteinerTree(metric, onWholeNet(tree), phase == Phase.DONE && ThesisEngine.isExactFor(pins));
        Map<Integer, Step.Point> points = new LinkedHashMap<>();
        List<Step.Point> added = new ArrayList<>();
        List<Step.Move> moved = new ArrayList<>();
        for (int p = 0; p < lastTree.size(); p++) {
            if (lastTree.isSteiner(p)) {
                Step.Point point = new Step.Point(lastTree.vertex(p), lastTree.x(p), lastTree.y(p));
                points.put(point.vertex(), point);
                Step.Point before = lastPoints.remove(point.vertex());
                if (before == null) {
                    added.add(point);
                } else if (before.x() != point.x() || before.y() != point.y()) {
                    moved.add(new Step.Move(before, point));
                }
            }
        }
        List<Step.Point> removed = List.copyOf(lastPoints.values());
        lastPoints = points;
        listener.accept(new Step(round, phase, lastTree, List.of(), added, removed, moved));
    }

    private NddTree onWholeNet(NddTree tree) {
        TreeBuilder whole = new TreeBuilder();
        pins.expand(tree, whole);
        int[] steinerVertices = IntStream.range(0, tree.size())
                .filter(tree::isSteiner)
                .map(p -> pins.vertexInNet(tree.vertex(p)))
                .toArray();
        int pinCount = whole.pinCount();
        return NddTree.encode(whole, 0, point -> point < pinCount ? point : steinerVertices[point - pinCount]);
    }
}

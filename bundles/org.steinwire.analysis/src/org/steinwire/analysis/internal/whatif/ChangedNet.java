package org.steinwire.analysis.internal.whatif;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.trees.NetTrees;
import org.steinwire.analysis.internal.work.Lengths;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.layout.Design;
import org.steinwire.solver.SteinerTree;

/**
 * A net after some of its pins have moved.
 *
 * @param steiner its Steiner points may pass for pins, with numbers beyond the net's own
 * @param change how much longer that tree is than the best one known for the pins' places in the file
 */
record ChangedNet(SteinerTree steiner, SteinerTree spanning, double change) {
    /**
     * A heuristic finds unrelated trees for nearly equal pins, and their difference would be its luck. So each side may take
     * the other's tree, until neither gains. Then the change is no more than the distance that the pins went.
     */
    static ChangedNet solve(Estimate estimate, int net, IntToDoubleFunction pinX, IntToDoubleFunction pinY) {
        Design design = estimate.design();
        int first = design.firstPin(net);
        int[] pins = IntStream.range(first, first + design.pinCount(net)).toArray();
        NetSolver solver = new NetSolver(design, NetTrees.methodOf(estimate), () -> false).load(net);
        for (int pin : pins) {
            solver.move(
                    pin - first,
                    pinX.applyAsDouble(pin) - design.pinX(pin),
                    pinY.applyAsDouble(pin) - design.pinY(pin));
        }
        SteinerTree after = solver.tree();
        // A carried tree would not keep a bound on its paths.
        if (estimate.maxStretch().isPresent() || after.isOptimal() && estimate.isOptimal(net)) {
            return new ChangedNet(after, solver.spanningTree(), after.length() - estimate.steiner(net));
        }
        TreeCarrier forth = new TreeCarrier(
                Arrays.stream(pins).mapToDouble(pinX).toArray(),
                Arrays.stream(pins).mapToDouble(pinY).toArray());
        TreeCarrier back = new TreeCarrier(
                Arrays.stream(pins).mapToDouble(design::pinX).toArray(),
                Arrays.stream(pins).mapToDouble(design::pinY).toArray());
        SteinerTree before = estimate.tree(net);
        SteinerTree earlier;
        do {
            earlier = before;
            after = shorter(after, forth.carry(before));
            before = shorter(before, back.carry(after));
        } while (before != earlier);
        return new ChangedNet(after, solver.spanningTree(), after.length() - before.length());
    }

    private static SteinerTree shorter(SteinerTree held, SteinerTree rival) {
        return Lengths.exceeds(held.length(), rival.length()) ? rival : held;
    }
}

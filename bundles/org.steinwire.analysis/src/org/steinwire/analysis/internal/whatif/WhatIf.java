package org.steinwire.analysis.internal.whatif;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.trees.NetTrees;
import org.steinwire.analysis.internal.work.NetSolver;
import org.steinwire.layout.Design;
import org.steinwire.solver.SteinerTree;

/** A design with some cells and pins moved. It is immutable, so an undo is just the one before. */
public final class WhatIf implements NetTrees {
    private final Estimate estimate;
    private final Map<Integer, Offset> cellMoves;
    private final Map<Integer, Offset> pinMoves;
    private final Map<Integer, Trees> changed;

    /** How far something is from where the file has it, in the design's unit. */
    public record Offset(double dx, double dy) {
        public static final Offset NONE = new Offset(0, 0);

        Offset plus(Offset other) {
            return new Offset(dx + other.dx, dy + other.dy);
        }
    }

    /** The trees of a net after the moves. */
    public record Trees(SteinerTree steiner, SteinerTree spanning) {}

    private WhatIf(
            Estimate estimate,
            Map<Integer, Offset> cellMoves,
            Map<Integer, Offset> pinMoves,
            Map<Integer, Trees> changed) {
        this.estimate = estimate;
        this.cellMoves = cellMoves;
        this.pinMoves = pinMoves;
        this.changed = changed;
    }

    /** The design as its file has it. */
    public static WhatIf of(Estimate estimate) {
        return new WhatIf(estimate, Map.of(), Map.of(), Map.of());
    }

    /** This with a cell and its pins moved further. It solves the cell's nets again, which is slow for a huge one. */
    public WhatIf movingCell(int cell, double dx, double dy) {
        return solved(
                moved(cellMoves, cell, dx, dy),
                pinMoves,
                pin -> estimate.design().pinCell(pin) == cell);
    }

    /** This with one pin moved further. */
    public WhatIf movingPin(int pin, double dx, double dy) {
        return solved(cellMoves, moved(pinMoves, pin, dx, dy), other -> other == pin);
    }

    /** The same moves under another estimate of the same design, as after a change of metric. */
    public WhatIf under(Estimate other) {
        return of(other)
                .solved(
                        cellMoves,
                        pinMoves,
                        pin -> pinMoves.containsKey(pin)
                                || cellMoves.containsKey(other.design().pinCell(pin)));
    }

    public Estimate estimate() {
        return estimate;
    }

    public boolean isEmpty() {
        return cellMoves.isEmpty() && pinMoves.isEmpty();
    }

    /** The moved cells, by index. */
    public Map<Integer, Offset> cellMoves() {
        return Collections.unmodifiableMap(cellMoves);
    }

    /** How far a pin is from its place, by its own moves and its cell's. */
    public Offset pinOffset(int pin) {
        return pinMoves.getOrDefault(pin, Offset.NONE)
                .plus(cellMoves.getOrDefault(estimate.design().pinCell(pin), Offset.NONE));
    }

    /** The new trees of the nets that the moves touch, by net in the file's order. */
    public Map<Integer, Trees> changedNets() {
        return Collections.unmodifiableMap(changed);
    }

    @Override
    public IntFunction<SteinerTree> builder(BooleanSupplier cancelled) {
        IntFunction<SteinerTree> unchanged = NetTrees.of(estimate).builder(cancelled);
        return net -> changed.containsKey(net) ? changed.get(net).steiner() : unchanged.apply(net);
    }

    @Override
    public SteinerTree spanningTree(int net) {
        return changed.containsKey(net) ? changed.get(net).spanning() : estimate.spanningTree(net);
    }

    @Override
    public double steiner(int net) {
        return changed.containsKey(net) ? changed.get(net).steiner().length() : estimate.steiner(net);
    }

    @Override
    public double mst(int net) {
        return changed.containsKey(net) ? spanningTree(net).length() : estimate.mst(net);
    }

    /** By how much the moves lengthen a net's Steiner tree. */
    public double change(int net) {
        return steiner(net) - estimate.steiner(net);
    }

    /** By how much the moves lengthen all the Steiner trees. */
    public double totalChange() {
        return changed.keySet().stream().mapToDouble(this::change).sum();
    }

    private static Map<Integer, Offset> moved(Map<Integer, Offset> moves, int index, double dx, double dy) {
        Map<Integer, Offset> next = new TreeMap<>(moves);
        next.merge(index, new Offset(dx, dy), Offset::plus);
        return next;
    }

    private WhatIf solved(Map<Integer, Offset> cells, Map<Integer, Offset> pins, IntPredicate touched) {
        WhatIf next = new WhatIf(estimate, cells, pins, new TreeMap<>(changed));
        Design design = estimate.design();
        for (int net = 0; net < design.netCount(); net++) {
            if (touches(design, net, touched) && estimate.includes(net)) {
                next.changed.put(net, next.solve(net));
            }
        }
        return next;
    }

    private static boolean touches(Design design, int net, IntPredicate touched) {
        int end = design.firstPin(net) + design.pinCount(net);
        for (int pin = design.firstPin(net); pin < end; pin++) {
            if (touched.test(pin)) {
                return true;
            }
        }
        return false;
    }

    private Trees solve(int net) {
        Design design = estimate.design();
        NetSolver solver = new NetSolver(design, NetTrees.methodOf(estimate), () -> false).load(net);
        for (int i = 0; i < design.pinCount(net); i++) {
            Offset offset = pinOffset(design.firstPin(net) + i);
            solver.move(i, offset.dx(), offset.dy());
        }
        return new Trees(solver.tree(), solver.spanningTree());
    }
}

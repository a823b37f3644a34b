package org.steinwire.render.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.trees.NetTrees;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Box;
import org.steinwire.layout.Progress;
import org.steinwire.render.internal.index.NetShapes;

/** The nets that are drawn boldly over a dimmed design: the selection, and what a what-if has changed. */
public final class Highlight {
    /** More captions than this would hide the nets that they name. */
    private static final int MOST_CAPTIONS = 6;

    private final NetShapes wires;
    private final int netCount;
    private final List<MovedCell> movedCells;
    private final List<Caption> captions = new ArrayList<>();

    /** A cell at the place that a what-if gives it. */
    public record MovedCell(int cell, Box place) {}

    /** What is written beside a net: its name, its lengths, and its Steiner length before any what-if. */
    record Caption(int net, String name, double mst, double steiner, double steinerInFile) {}

    public static Highlight of(Estimate estimate, int[] nets) {
        return new Highlight(estimate, nets, NetTrees.of(estimate), List.of());
    }

    /** Builds the trees of the nets, which must be among the estimate's. */
    public Highlight(Estimate estimate, int[] nets, NetTrees trees, List<MovedCell> movedCells) {
        this.wires = new NetShapes(estimate, nets.clone(), trees, Workers.all(), List.of(), Progress.NONE);
        this.netCount = nets.length;
        this.movedCells = List.copyOf(movedCells);
        if (nets.length <= MOST_CAPTIONS) {
            for (int net : nets) {
                String name = estimate.design().netName(net);
                captions.add(new Caption(net, name, trees.mst(net), trees.steiner(net), estimate.steiner(net)));
            }
        }
    }

    boolean isEmpty() {
        return netCount == 0 && movedCells.isEmpty();
    }

    int netCount() {
        return netCount;
    }

    NetShapes wires() {
        return wires;
    }

    List<MovedCell> movedCells() {
        return movedCells;
    }

    List<Caption> captions() {
        return captions;
    }
}

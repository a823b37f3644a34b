package org.steinwire.ui.internal.layout;

import java.util.Optional;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.trees.NetTrees;
import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.scene.Hit;
import org.steinwire.ui.internal.part.Texts;

/** The words for what is under the pointer, and where they stand. */
record HoverCard(String title, String details, int x, int y) {
    /** Names a pin with its net, or a net, or a cell; nothing if the pointer is on none. */
    static Optional<HoverCard> of(Hit hit, Estimate estimate, Optional<WhatIf> whatIf, int x, int y) {
        Design design = estimate.design();
        if (hit.net() != Hit.NONE) {
            NetTrees trees = whatIf.<NetTrees>map(moves -> moves).orElseGet(() -> NetTrees.of(estimate));
            String figures = String.join(
                    Texts.DOT,
                    Figures.count(design.pinCount(hit.net()), "pin"),
                    "MST " + Figures.length(trees.mst(hit.net()), design.unit()),
                    "Steiner " + Figures.length(trees.steiner(hit.net()), design.unit()));
            String net = design.netName(hit.net());
            return Optional.of(new HoverCard(
                    hit.pin() == Hit.NONE ? net : design.pinName(hit.pin()) + " on " + net, figures, x, y));
        }
        if (hit.cell() != Hit.NONE) {
            String size = Figures.length(design.cellWidth(hit.cell())) + " \u00d7 "
                    + Figures.length(design.cellHeight(hit.cell()), design.unit());
            return Optional.of(new HoverCard(design.cellName(hit.cell()), size, x, y));
        }
        return Optional.empty();
    }
}

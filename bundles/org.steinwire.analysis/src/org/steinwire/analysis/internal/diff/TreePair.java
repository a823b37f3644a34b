package org.steinwire.analysis.internal.diff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.draw.Palette;
import org.steinwire.analysis.internal.draw.Pen;
import org.steinwire.analysis.internal.draw.Sketch;
import org.steinwire.solver.SteinerTree;

/** A net's Steiner trees before and after. A side that lacks the net has none. */
public record TreePair(Optional<SteinerTree> before, Optional<SteinerTree> after) {
    private static final double OLD_PIN = 5.5;

    /** Builds the trees of a row of the diff. */
    public static TreePair of(Diff diff, int row) {
        return new TreePair(tree(diff.before(), diff.beforeNet(row)), tree(diff.after(), diff.afterNet(row)));
    }

    public List<SteinerTree> trees() {
        return Stream.concat(before.stream(), after.stream()).toList();
    }

    /** Paints the earlier tree dashed with square pins, under the later one. */
    public void paint(Sketch sketch) {
        Palette palette = sketch.palette();
        Pen earlier = new Pen(palette.mst(), 4, 4);
        Pen later = Pen.solid(palette.steiner(), 2);
        Sketch.Sample oldPin =
                (x, y) -> sketch.painter().fillRect(x - OLD_PIN, y - OLD_PIN, 2 * OLD_PIN, 2 * OLD_PIN, palette.mst());
        before.ifPresent(tree -> {
            sketch.edges(tree, earlier);
            Arrays.stream(sketch.markable(tree))
                    .filter(node -> !tree.isSteiner(node))
                    .forEach(node -> oldPin.paint(sketch.x(tree, node), sketch.y(tree, node)));
        });
        after.ifPresent(tree -> {
            sketch.edges(tree, later);
            sketch.nodes(tree);
        });
        sketch.key(List.of(
                sketch.wireItem("After", later),
                sketch.wireItem("Before", earlier),
                new Sketch.KeyItem("Pin before", oldPin)));
    }

    private static Optional<SteinerTree> tree(Estimate estimate, int net) {
        return net == Diff.ABSENT ? Optional.empty() : Optional.of(estimate.tree(net));
    }
}

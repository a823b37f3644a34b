package org.steinwire.render.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Pen;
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
    public void paint(TreeDrawing canvas) {
        Palette palette = canvas.palette();
        Pen earlier = new Pen(palette.mst(), 4, 4);
        Pen later = Pen.solid(palette.steiner(), 2);
        TreeDrawing.Sample oldPin =
                (x, y) -> canvas.painter().fillRect(x - OLD_PIN, y - OLD_PIN, 2 * OLD_PIN, 2 * OLD_PIN, palette.mst());
        before.ifPresent(tree -> {
            canvas.edges(tree, earlier);
            Arrays.stream(canvas.markable(tree))
                    .filter(node -> !tree.isSteiner(node))
                    .forEach(node -> oldPin.paint(canvas.x(tree, node), canvas.y(tree, node)));
        });
        after.ifPresent(tree -> {
            canvas.edges(tree, later);
            canvas.nodes(tree);
        });
        canvas.key(List.of(
                canvas.wireItem("After", later),
                canvas.wireItem("Before", earlier),
                new TreeDrawing.KeyItem("Pin before", oldPin)));
    }

    private static Optional<SteinerTree> tree(Estimate estimate, int net) {
        return net == Diff.ABSENT ? Optional.empty() : Optional.of(estimate.tree(net));
    }
}

package org.steinwire.render.internal.tree;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.steinwire.layout.Box;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Markers;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Segments;
import org.steinwire.render.internal.paint.TextStyle;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.solver.SteinerTree;

/** Draws single trees straight onto a painter, with no index: for a picture of one net on its own. */
public record TreeDrawing(Painter painter, Viewport view, Palette palette) {
    /** With more nodes than this in sight, their markers would hide the tree. */
    private static final int MOST_MARKERS = 1500;

    private static final int MARGIN = 44;
    private static final int SAMPLE = 22;
    private static final int GAP = 8;

    /** An item of the key: its text, and a mark that is painted around a pixel. */
    public record KeyItem(String text, Sample sample) {}

    /** Paints a mark around a pixel. */
    public interface Sample {
        void paint(double x, double y);
    }

    /** The viewport that shows all the trees. */
    public static Viewport fit(List<SteinerTree> trees, int width, int height) {
        Box box = extent(trees).orElse(new Box(0, 0, 1, 1));
        return Viewport.fit(box.minX(), box.minY(), box.maxX(), box.maxY(), width, height, MARGIN);
    }

    /** The box around the trees' nodes, if they have any. */
    public static Optional<Box> extent(List<SteinerTree> trees) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (SteinerTree tree : trees) {
            for (int node = 0; node < tree.size(); node++) {
                xs.accept(tree.x(node));
                ys.accept(tree.y(node));
            }
        }
        return xs.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()));
    }

    public void edges(SteinerTree tree, Pen pen) {
        edges(tree, IntStream.range(1, tree.size()), pen);
    }

    /** Draws the edge from each of these nodes to its parent. */
    public void edges(SteinerTree tree, IntStream nodes, Pen pen) {
        Segments segments = new Segments(view);
        nodes.forEach(node -> segments.addWire(
                x(tree, node),
                y(tree, node),
                x(tree, tree.parent(node)),
                y(tree, tree.parent(node)),
                tree.metric().isAxisParallel()));
        segments.paint(painter, pen);
    }

    /** Marks the pins and the Steiner points. */
    void nodes(SteinerTree tree) {
        int[] nodes = markable(tree);
        double radius = nodes.length > MOST_MARKERS / 10 ? 2 : 3.5;
        for (int node : nodes) {
            if (tree.isSteiner(node)) {
                Markers.steinerPoint(painter, x(tree, node), y(tree, node), radius, palette);
            } else {
                Markers.pin(painter, x(tree, node), y(tree, node), radius, palette);
            }
        }
    }

    /** The nodes in sight, or none if they are too many to mark. */
    public int[] markable(SteinerTree tree) {
        int[] nodes = IntStream.range(0, tree.size())
                .filter(node -> shows(x(tree, node), y(tree, node)))
                .toArray();
        return nodes.length > MOST_MARKERS ? new int[0] : nodes;
    }

    boolean shows(double x, double y) {
        return x >= 0 && y >= 0 && x <= view.width() && y <= view.height();
    }

    /** The pixel column of a node. */
    public double x(SteinerTree tree, int node) {
        return view.screenX(tree.x(node));
    }

    /** The pixel row of a node. */
    public double y(SteinerTree tree, int node) {
        return view.screenY(tree.y(node));
    }

    KeyItem wireItem(String text, Pen pen) {
        return new KeyItem(text, (x, y) -> painter.line(x - SAMPLE / 2, y, x + SAMPLE / 2, y, pen));
    }

    /** Writes the key along the bottom: the two kinds of node, then these items. */
    void key(List<KeyItem> items) {
        List<KeyItem> all = new ArrayList<>(items);
        all.add(0, new KeyItem("Pin", (x, y) -> Markers.pin(painter, x, y, 3.5, palette)));
        all.add(1, new KeyItem("Steiner point", (x, y) -> Markers.steinerPoint(painter, x, y, 3.5, palette)));
        double y = view.height() - SAMPLE / 2;
        painter.fillRect(0, view.height() - SAMPLE, view.width(), SAMPLE, Colors.fade(palette.background(), 0.9));
        double x = GAP;
        for (KeyItem item : all) {
            item.sample().paint(x + SAMPLE / 2, y);
            x += SAMPLE + GAP / 2;
            painter.text(item.text(), x, y, Align.LEFT, TextStyle.SMALL, palette.text());
            x += painter.textWidth(item.text(), TextStyle.SMALL) + GAP;
        }
    }
}

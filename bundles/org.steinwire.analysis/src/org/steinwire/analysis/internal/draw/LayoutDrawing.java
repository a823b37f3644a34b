package org.steinwire.analysis.internal.draw;

import java.util.List;
import org.steinwire.analysis.Estimate;
import org.steinwire.layout.Box;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;

/**
 * Draws a design with its wires. A picture for a file takes one call of {@link #paint}. A screen keeps an instance, and
 * asks it for a {@link Frame} per viewport, off its UI thread. An instance serves one thread at a time.
 */
public final class LayoutDrawing {
    private static final int DESIGN_MARGIN = 16;

    private Coverage coverage = new Coverage(0, 0);

    /**
     * Paints an estimate's whole design, or else the highlighted nets.
     *
     * @param highlighted the nets to fit and to draw boldly over the rest; may be empty
     * @param pixelRatio the pixels of a raster per logical pixel
     */
    public static void paint(
            Painter painter,
            Estimate estimate,
            int[] highlighted,
            DrawingOptions options,
            Palette palette,
            int width,
            int height,
            double pixelRatio) {
        Design design = estimate.design();
        int paneWidth = width / options.paneCount(highlighted.length);
        Viewport view = highlighted.length == 0
                ? fit(design, paneWidth, height)
                : CloseUp.of(design, highlighted).into(paneWidth, height);
        Scene scene = new Scene(
                new LayoutIndex(estimate, Progress.NONE), Highlight.of(estimate, highlighted), options, palette);
        new LayoutDrawing().frame(scene, view, pixelRatio).paint(painter, view);
    }

    /** The viewport that shows the whole design. */
    public static Viewport fit(Design design, int width, int height) {
        Box box = design.bounds();
        return Viewport.fit(box.minX(), box.minY(), box.maxX(), box.maxY(), width, height, DESIGN_MARGIN);
    }

    /**
     * Does the slow part of drawing. Once the index has the kinds of shape that the scene shows, the time is bounded by
     * the viewport's size, whatever the design's.
     *
     * @param view the viewport of each pane
     */
    public Frame frame(Scene scene, Viewport view, double pixelRatio) {
        int width = (int) Math.ceil(view.width() * pixelRatio);
        int height = (int) Math.ceil(view.height() * pixelRatio);
        if (coverage.width() != width || coverage.height() != height) {
            coverage = new Coverage(width, height);
        }
        List<Scene> panes = scene.options().paneCount(scene.highlight().netCount()) == 1
                ? List.of(scene)
                : List.of(scene.showingOnly(Overlay.MST), scene.showingOnly(Overlay.STEINER));
        return new Frame(
                scene,
                view,
                panes.stream().map(pane -> new Pane(pane, view, coverage)).toList());
    }
}

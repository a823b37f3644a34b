package org.steinwire.ui.internal.layout;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.layout.Box;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.index.WireKind;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Labels;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Segments;
import org.steinwire.render.internal.paint.TextStyle;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.render.internal.scene.CloseUp;
import org.steinwire.render.internal.scene.DrawingOptions;
import org.steinwire.render.internal.scene.Frame;
import org.steinwire.render.internal.scene.Hit;
import org.steinwire.render.internal.scene.LayoutDrawing;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.canvas.ViewportCanvas;
import org.steinwire.ui.internal.model.DesignModel;
import org.steinwire.ui.internal.model.Loaded;
import org.steinwire.ui.internal.model.Move;
import org.steinwire.ui.internal.model.Toggle;

/** Shows the model's design, and turns clicks and drags on it into selections and what-if moves. */
public final class LayoutCanvas extends ViewportCanvas {
    private final DesignModel model;
    private final Heat heat;
    private final FrameSource frames = new FrameSource(this::receive);
    private Optional<Frame> frame = Optional.empty();
    private Optional<HoverCard> hover = Optional.empty();
    private boolean picking;

    LayoutCanvas(Composite parent, DesignModel model) {
        super(parent);
        this.model = model;
        heat = new Heat(model, this::refresh);
        setAccessibleName("Drawing of the design");
        addListener(SWT.MouseHover, event -> setHover(isDragging() ? Optional.empty() : describe(event.x, event.y)));
        addListener(SWT.MouseMove, event -> setHover(Optional.empty()));
        addListener(SWT.MouseExit, event -> setHover(Optional.empty()));
        addListener(SWT.MouseDoubleClick, event -> showSelection());
        addListener(SWT.MouseDown, this::selectForMenu);
        addListener(SWT.Dispose, event -> {
            frames.dispose();
            heat.cancel();
        });
    }

    /** The frame on show. */
    public Optional<Frame> frame() {
        return frame;
    }

    /** What the toggles and preferences ask to be drawn. */
    public DrawingOptions options() {
        Set<WireKind> overlays = EnumSet.noneOf(WireKind.class);
        Map.of(WireKind.MST, Toggle.MST, WireKind.STEINER, Toggle.STEINER, WireKind.ROUTED, Toggle.ROUTED)
                .forEach((overlay, toggle) -> {
                    if (model.switches().isOn(toggle)) {
                        overlays.add(overlay);
                    }
                });
        boolean sideBySide = model.switches().isOn(Toggle.SIDE_BY_SIDE)
                && model.whatIf().shown().isEmpty()
                && !model.switches().isOn(Toggle.WHAT_IF);
        return new DrawingOptions(
                overlays, heat.map(), sideBySide, Preferences.store().getBoolean(Preferences.LABELS));
    }

    /** Catches up with the model, the toggles and the preferences. */
    void refresh() {
        if (model.loaded().isEmpty()) {
            frames.clear();
            frame = Optional.empty();
            adopt(List.of());
        }
        heat.update();
        viewportChanged();
    }

    void showSelection() {
        int[] nets = model.selection().nets();
        if (nets.length > 0) {
            Design design = model.loaded().orElseThrow().design();
            show(CloseUp.of(design, nets)::into);
        }
    }

    /**
     * Brings a single selected net into sight. Side by side it fills the panes. Otherwise the drawing moves only if the net
     * was selected elsewhere and is cut off, and it zooms out but never in.
     */
    void revealSelection() {
        int[] nets = model.selection().nets();
        if (paneCount() > 1) {
            showSelection();
        } else if (nets.length == 1 && !picking) {
            CloseUp closeUp = CloseUp.of(model.loaded().orElseThrow().design(), nets);
            Box box = closeUp.extent();
            Viewport view = viewport();
            if (!view.contains(box.minX(), box.minY()) || !view.contains(box.maxX(), box.maxY())) {
                Viewport fit = closeUp.into(view.width(), view.height());
                show(
                        fit.zoomedAt(fit.width() / 2.0, fit.height() / 2.0, Math.min(1, view.scale() / fit.scale()))
                                ::resized);
            }
        }
    }

    /** The point of the design under a pixel, in words. */
    String coordinates(int x, int y) {
        Viewport view = viewport();
        // As many decimals as tell one pixel from the next.
        int decimals = (int) Math.max(0, Math.min(9, Math.ceil(Math.log10(view.scale()))));
        String number = "%,." + decimals + "f";
        String unit = model.loaded()
                .map(loaded -> Figures.unit(loaded.design().unit()))
                .orElse("");
        return String.format(Locale.ROOT, "x " + number + "   y " + number + " %s", designX(x), view.designY(y), unit);
    }

    /** What is under a pixel, in words. */
    Optional<HoverCard> describe(int x, int y) {
        Optional<String> demand = heat.describe(designX(x), viewport().designY(y));
        if (demand.isPresent()) {
            return Optional.of(new HoverCard("Wire demand", demand.get(), x, y));
        }
        Hit hit = hit(x, y);
        // A net that is selected alone already has its caption.
        boolean captioned =
                hit.pin() == Hit.NONE && Arrays.equals(model.selection().nets(), new int[] {hit.net()});
        return model.loaded()
                .filter(loaded -> !captioned)
                .flatMap(loaded ->
                        HoverCard.of(hit, loaded.estimate(), model.whatIf().shown(), x, y));
    }

    @Override
    protected Viewport fitAll(int width, int height) {
        return model.loaded()
                .map(loaded -> LayoutDrawing.fit(loaded.design(), width, height))
                .orElse(new Viewport(0, 0, 1, width, height));
    }

    @Override
    protected int paneCount() {
        return options().paneCount(model.selection().nets().length);
    }

    @Override
    protected void viewportChanged() {
        hover = Optional.empty();
        requestFrame();
        redraw();
    }

    @Override
    protected void paint(Painter painter, int width, int height) {
        // A change of theme or of monitor comes only as a repaint.
        requestFrame();
        Viewport view = viewport();
        frame.ifPresentOrElse(
                shown -> shown.paint(painter, view),
                () -> painter.text(
                        "Drawing\u2026",
                        width / 2.0,
                        height / 2.0,
                        Align.CENTER,
                        TextStyle.NORMAL,
                        palette().mutedText()));
        heat.pickedBin().filter(bin -> paneCount() == 1).ifPresent(bin -> {
            Segments outline = new Segments(view);
            outline.addBox(bin, view);
            outline.paint(painter, Pen.solid(palette().text(), 2));
        });
        hover.ifPresent(card -> new Labels(painter, view.resized(width, height), palette())
                .caption(card.title(), card.details(), card.x(), card.y()));
    }

    @Override
    protected void clicked(Event event) {
        if (event.count > 1 || heat.pick(designX(event.x), viewport().designY(event.y))) {
            return;
        }
        int net = hit(event.x, event.y).net();
        boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
        if (net != Hit.NONE && adding) {
            pick(() -> model.selection().toggle(net));
        } else if (net != Hit.NONE) {
            pick(() -> model.selection().select(net));
        } else if (!adding) {
            model.selection().select();
        }
    }

    @Override
    protected void escaped() {
        model.selection().select();
        model.setGroup(Optional.empty());
    }

    @Override
    protected Optional<Drag> dragFrom(int x, int y) {
        Hit hit = model.switches().isOn(Toggle.WHAT_IF) ? hit(x, y) : Hit.NOTHING;
        if (hit.pin() == Hit.NONE && hit.cell() == Hit.NONE) {
            return Optional.empty();
        }
        Design design = model.loaded().orElseThrow().design();
        // From afar a cell is all pins, and it is the cell that the user means.
        boolean cell = hit.pin() == Hit.NONE
                || hit.cell() != Hit.NONE
                        && design.cellHeight(hit.cell()) * viewport().scale() < MoveDrag.SMALLEST_OPEN_CELL;
        return Optional.of(
                cell
                        ? new MoveDrag(model, Move.Subject.CELL, hit.cell(), this::viewport, x, y)
                        : new MoveDrag(model, Move.Subject.PIN, hit.pin(), this::viewport, x, y));
    }

    /** Changes the selection without moving the drawing under the pointer. */
    private void pick(Runnable change) {
        picking = true;
        try {
            change.run();
        } finally {
            picking = false;
        }
    }

    private void selectForMenu(Event event) {
        int net = event.button == 3 ? hit(event.x, event.y).net() : Hit.NONE;
        if (net != Hit.NONE && !model.selection().contains(net)) {
            pick(() -> model.selection().select(net));
        }
    }

    private double designX(int x) {
        Viewport view = viewport();
        return view.designX(x % view.width());
    }

    /** A frame of an earlier estimate stays up until the next is ready, but its indexes no longer hold. */
    private Hit hit(int x, int y) {
        return frame.filter(shown -> model.loaded()
                        .map(Loaded::index)
                        .equals(Optional.of(shown.scene().index())))
                .map(shown -> shown.hit(viewport(), x, y))
                .orElse(Hit.NOTHING);
    }

    private void setHover(Optional<HoverCard> card) {
        if (!card.equals(hover)) {
            hover = card;
            redraw();
        }
    }

    private void requestFrame() {
        model.loaded().ifPresent(loaded -> {
            FrameSource.Subject subject = new FrameSource.Subject(
                    loaded.index(), model.selection().nets(), model.whatIf().shown());
            frames.request(new FrameSource.Request(subject, options(), palette(), viewport(), deviceZoom()));
        });
    }

    private void receive(FrameSource.Rendered rendered) {
        frame = Optional.of(rendered.frame());
        adopt(rendered.images());
        redraw();
    }
}

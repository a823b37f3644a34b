package org.steinwire.analysis.internal.draw;

import java.util.Optional;
import java.util.Set;

/**
 * What a layout drawing shows.
 *
 * @param overlays the kinds of wire
 * @param layer a map over the cells, such as the heat map
 * @param sideBySide whether a single highlighted net is shown twice, its MST beside its Steiner tree
 * @param labels whether names and lengths are written where they fit
 */
public record DrawingOptions(Set<Overlay> overlays, Optional<Layer> layer, boolean sideBySide, boolean labels) {
    public static final DrawingOptions DEFAULT =
            new DrawingOptions(Set.of(Overlay.STEINER, Overlay.MST), Optional.empty(), false, true);

    public DrawingOptions {
        overlays = Set.copyOf(overlays);
    }

    public DrawingOptions withOverlays(Set<Overlay> shown) {
        return new DrawingOptions(shown, layer, sideBySide, labels);
    }

    public DrawingOptions withLayer(Layer map) {
        return new DrawingOptions(overlays, Optional.of(map), sideBySide, labels);
    }

    /** Into how many panes the picture is split when so many nets are highlighted. */
    public int paneCount(int highlightedNets) {
        return sideBySide && highlightedNets == 1 ? 2 : 1;
    }
}

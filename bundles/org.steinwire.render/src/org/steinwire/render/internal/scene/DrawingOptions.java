package org.steinwire.render.internal.scene;

import java.util.Optional;
import java.util.Set;
import org.steinwire.render.internal.index.WireKind;

/**
 * What a layout drawing shows.
 *
 * @param overlays the kinds of wire
 * @param map a map over the cells, such as the heat map
 * @param sideBySide whether a single highlighted net is shown twice, its MST beside its Steiner tree
 * @param labels whether names and lengths are written where they fit
 */
public record DrawingOptions(Set<WireKind> overlays, Optional<HeatMap> map, boolean sideBySide, boolean labels) {
    public static final DrawingOptions DEFAULT =
            new DrawingOptions(Set.of(WireKind.STEINER, WireKind.MST), Optional.empty(), false, true);

    public DrawingOptions {
        overlays = Set.copyOf(overlays);
    }

    public DrawingOptions withOverlays(Set<WireKind> shown) {
        return new DrawingOptions(shown, map, sideBySide, labels);
    }

    public DrawingOptions withMap(HeatMap overlay) {
        return new DrawingOptions(overlays, Optional.of(overlay), sideBySide, labels);
    }

    /** Into how many panes the picture is split when so many nets are highlighted. */
    public int paneCount(int highlightedNets) {
        return sideBySide && highlightedNets == 1 ? 2 : 1;
    }
}

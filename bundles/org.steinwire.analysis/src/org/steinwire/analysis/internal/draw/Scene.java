package org.steinwire.analysis.internal.draw;

import java.util.Set;
import org.steinwire.layout.Design;

/** Everything that a layout drawing depends on, apart from the viewport. */
public record Scene(LayoutIndex index, Highlight highlight, DrawingOptions options, Palette palette) {
    Design design() {
        return index.estimate().design();
    }

    boolean shows(Overlay overlay) {
        return options.overlays().contains(overlay) && (overlay != Overlay.ROUTED || design().isRouted());
    }

    Scene showingOnly(Overlay overlay) {
        return new Scene(index, highlight, options.withOverlays(Set.of(overlay)), palette);
    }
}

package org.steinwire.render.internal.scene;

import java.util.Set;
import org.steinwire.layout.Design;
import org.steinwire.render.internal.index.LayoutIndex;
import org.steinwire.render.internal.index.WireKind;
import org.steinwire.render.internal.paint.Palette;

/** Everything that a layout drawing depends on, apart from the viewport. */
public record Scene(LayoutIndex index, Highlight highlight, DrawingOptions options, Palette palette) {
    Design design() {
        return index.estimate().design();
    }

    boolean shows(WireKind overlay) {
        return options.overlays().contains(overlay) && (overlay != WireKind.ROUTED || design().isRouted());
    }

    Scene showingOnly(WireKind overlay) {
        return new Scene(index, highlight, options.withOverlays(Set.of(overlay)), palette);
    }
}

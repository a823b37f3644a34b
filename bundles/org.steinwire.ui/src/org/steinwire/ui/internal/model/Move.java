package org.steinwire.ui.internal.model;

import org.steinwire.analysis.internal.whatif.WhatIf;
import org.steinwire.layout.Design;
import org.steinwire.layout.internal.chip.Chip;

/** One drag of a cell or a pin, by a distance in the design's unit. */
public record Move(Subject subject, int index, double dx, double dy) {
    /** What is dragged. */
    public enum Subject {
        CELL,
        PIN
    }

    WhatIf applyTo(WhatIf before) {
        return subject == Subject.CELL ? before.movingCell(index, dx, dy) : before.movingPin(index, dx, dy);
    }

    String label(Design design) {
        return "Move "
                + (subject == Subject.CELL
                        ? Chip.of(design).cellName(index)
                        : Chip.of(design).pinName(index));
    }
}

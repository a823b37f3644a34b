package org.steinwire.ui.internal.model;

import org.steinwire.analysis.Estimate;
import org.steinwire.layout.internal.chip.Chip;

/** One of an estimate's nets. */
public record Net(Estimate estimate, int index) {
    public String name() {
        return Chip.of(estimate.design()).netName(index);
    }

    public int pinCount() {
        return estimate.design().pinCount(index);
    }
}

package org.steinwire.analysis.internal.columns;

import java.util.Optional;
import org.steinwire.analysis.Estimate;

/** What must be so, or be worked out, for a column to have figures. */
public enum Need {
    /** The file has wiring. */
    ROUTING,
    /** The metric is rectilinear. */
    RIGHT_ANGLES,
    /** The trees have been built again and measured. */
    TREES;

    /** Why no amount of work meets this need for an estimate, as a clause. */
    Optional<String> obstacle(Estimate estimate) {
        return switch (this) {
            case ROUTING -> estimate.design().isRouted() ? Optional.empty() : Optional.of("no net is routed");
            case RIGHT_ANGLES ->
                estimate.metric().isAxisParallel() ? Optional.empty() : Optional.of("the metric is not rectilinear");
            case TREES -> Optional.empty();
        };
    }
}

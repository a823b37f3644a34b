package org.steinwire.solver.internal.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The caller's way to stop a long solve. */
public record Cancellation(BooleanSupplier requested) {
    /** Never stops anything. */
    public static final Cancellation NONE = new Cancellation(() -> false);

    /** Throws a {@link CancellationException} if the caller has asked to stop. */
    public void check() {
        if (requested.getAsBoolean()) {
            throw new CancellationException("The solve was cancelled");
        }
    }
}

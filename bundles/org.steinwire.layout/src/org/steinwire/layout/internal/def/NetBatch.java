package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.model.NameBatch;

/** Signal nets that have been parsed, and wait to be added to the design. */
final class NetBatch {
    /** Stands for the end of the wiring of a net that has none. */
    static final int UNROUTED = -1;

    final NameBatch names = new NameBatch(NameBatch.FULL);
    final int[] lines = new int[NameBatch.FULL];
    /** Where each net's connections end. */
    final int[] connectionEnds = new int[NameBatch.FULL];
    /** Where each net's part of {@link #wirePoints} ends. */
    final int[] wiringEnds = new int[NameBatch.FULL];

    /** Each connection's component, pin and line. */
    final NameBatch components = new NameBatch(NameBatch.FULL);

    final NameBatch pins = new NameBatch(NameBatch.FULL);
    final LongColumn connectionLines = new LongColumn();

    /** Each segment's start and end, as pairs of x and y. */
    final LongColumn wirePoints = new LongColumn();

    /** Keeps only the first nets, connections and wire points. */
    void truncate(int nets, int connections, int points) {
        names.truncate(nets);
        components.truncate(connections);
        pins.truncate(connections);
        connectionLines.truncate(connections);
        wirePoints.truncate(points);
    }
}

package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.model.NameBatch;

/** Placed components that have been parsed, and wait to be added to the design. Positions are in micrometres. */
final class ComponentBatch {
    final NameBatch names = new NameBatch(NameBatch.FULL);
    final Master[] masters = new Master[NameBatch.FULL];
    final int[] kinds = new int[NameBatch.FULL];
    final int[] lines = new int[NameBatch.FULL];
    final boolean[] areFixed = new boolean[NameBatch.FULL];
    final double[] xs = new double[NameBatch.FULL];
    final double[] ys = new double[NameBatch.FULL];
}

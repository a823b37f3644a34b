package org.steinwire.analysis.internal.trees;

import java.util.function.Consumer;

/** Something that is made of many nets' trees, in a {@link TreePass} that it may share with others. */
public interface TreeConsumer {
    /** Called once by each thread of the pass, which gives the result its batches, in no fixed order. */
    Consumer<TreeBatch> forThread();
}

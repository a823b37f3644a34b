package org.steinwire.analysis.internal.trees;

import java.util.List;
import org.steinwire.solver.SteinerTree;

/**
 * The trees of a run of consecutive nets in a pass.
 *
 * @param start where the run starts in the pass's list of nets, which orders the batches
 * @param trees one for each of the nets
 */
public record TreeBatch(int start, int[] nets, List<SteinerTree> trees) {}

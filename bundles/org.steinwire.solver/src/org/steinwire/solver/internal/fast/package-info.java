/**
 * The default solver. A small net is solved exactly. A larger one starts as a minimum spanning tree, gains Steiner
 * points by edge substitution, and then has its small subtrees replaced by exact ones until none gets shorter.
 */
package org.steinwire.solver.internal.fast;

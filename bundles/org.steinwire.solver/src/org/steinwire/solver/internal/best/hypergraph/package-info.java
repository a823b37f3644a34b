/** Minimum spanning trees in hypergraphs: exactly by branch and cut, and window by window in large ones. */
package org.steinwire.solver.internal.best.hypergraph;

/** Generates the full Steiner trees from which a shortest tree can be put together. */
package org.steinwire.solver.internal.best.fst;

/** The solver {@code best}: generate full Steiner trees, then join the cheapest set of them. */
package org.steinwire.solver.internal.best;

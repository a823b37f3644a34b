/** The metrics: distances, junctions, exact small trees, and the one home of numeric tolerance. */
package org.steinwire.solver.internal.geometry;

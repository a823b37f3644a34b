/**
 * Minimum spanning trees, and the sparse neighbour graphs that contain them. Each class keeps its working arrays
 * between calls, so an instance serves one thread, and a result is valid until the next call.
 */
package org.steinwire.solver.internal.mst;

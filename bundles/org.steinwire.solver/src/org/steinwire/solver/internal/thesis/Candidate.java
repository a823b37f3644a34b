package org.steinwire.solver.internal.thesis;

import java.util.List;
import org.steinwire.solver.internal.geometry.Point;

/**
 * A connected set of four nodes, and what its exact Steiner tree would bring.
 *
 * @param positions the nodes' positions in the encoding
 * @param gain the length of the set's spanning tree, less that of its Steiner tree
 */
public record Candidate(int[] positions, double gain, List<Point> steinerPoints) {}

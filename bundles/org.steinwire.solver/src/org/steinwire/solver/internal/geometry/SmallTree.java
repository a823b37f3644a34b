package org.steinwire.solver.internal.geometry;

import java.util.List;

/**
 * A shortest tree on a few terminals. Its edges are those of a minimum spanning tree of the terminals and the Steiner
 * points, none of which coincides with another point.
 */
public record SmallTree(double length, List<Point> steinerPoints) {}

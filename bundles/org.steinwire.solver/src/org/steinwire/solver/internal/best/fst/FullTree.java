package org.steinwire.solver.internal.best.fst;

import java.util.List;
import org.steinwire.solver.internal.geometry.Point;

/**
 * A tree whose terminals are all leaves. Its edges are not kept: spanning its points gives them back, or shorter ones.
 *
 * @param terminals the terminals' numbers, rising
 */
public record FullTree(int[] terminals, double length, List<Point> steinerPoints) {}

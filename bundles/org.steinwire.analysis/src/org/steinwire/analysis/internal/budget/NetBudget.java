package org.steinwire.analysis.internal.budget;

import org.steinwire.analysis.internal.nets.NetPattern;

/** The longest that the Steiner tree of each net matching a pattern may be, in the design's unit. */
public record NetBudget(NetPattern pattern, double limit) {}

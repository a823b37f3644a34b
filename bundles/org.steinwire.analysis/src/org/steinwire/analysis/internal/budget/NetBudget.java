package org.steinwire.analysis.internal.budget;

import org.steinwire.analysis.internal.columns.NetColumn;
import org.steinwire.analysis.internal.nets.NetPattern;

/** The largest figure that each net matching a pattern may have in a column. */
public record NetBudget(NetColumn column, NetPattern pattern, double limit) {}

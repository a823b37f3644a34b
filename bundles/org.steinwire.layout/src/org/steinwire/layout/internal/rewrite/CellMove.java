package org.steinwire.layout.internal.rewrite;

import org.steinwire.layout.internal.tech.Orientation;

/** A cell's new place: its lower left corner in the design's unit, and its orientation. */
public record CellMove(int cell, double x, double y, Orientation orientation) {}

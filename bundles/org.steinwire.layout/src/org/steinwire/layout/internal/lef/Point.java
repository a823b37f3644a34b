package org.steinwire.layout.internal.lef;

/** A position in a macro, in micrometres from its lower left corner. */
public record Point(double x, double y) {}

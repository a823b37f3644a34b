package org.steinwire.layout.internal.lef;

/** A position or a size. */
public record LefPoint(double x, double y) {}

package org.steinwire.layout;

/** Receives the straight segments of a net's routed wiring. */
@FunctionalInterface
public interface WireVisitor {
    /**
     * Receives one segment's centre line, in the design's unit.
     *
     * @param x1 the x of its start
     * @param y1 the y of its start
     * @param x2 the x of its end
     * @param y2 the y of its end
     */
    void visit(double x1, double y1, double x2, double y2);
}

package org.steinwire.layout.internal.tech;

/** Receives rectangles, each with its index among the routing layers or {@link RoutingLayer#UNKNOWN}. */
@FunctionalInterface
public interface RectVisitor {
    void visit(int layer, double minX, double minY, double maxX, double maxY);
}

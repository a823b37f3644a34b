package org.steinwire.solver.internal.bounded;

/** An upright rectangle, by its centre and half its sides, so that gaps are found without a jump in the code. */
final class EdgeBox {
    private double x;
    private double y;
    private double halfWidth;
    private double halfHeight;

    void set(Joint a, Joint b) {
        x = (a.x + b.x) / 2;
        y = (a.y + b.y) / 2;
        halfWidth = Math.abs(a.x - b.x) / 2;
        halfHeight = Math.abs(a.y - b.y) / 2;
    }

    /** Grows to hold another box. */
    void include(EdgeBox other) {
        double left = positivePart(other.halfWidth - halfWidth - (other.x - x)) / 2;
        double right = positivePart(other.halfWidth - halfWidth + (other.x - x)) / 2;
        double down = positivePart(other.halfHeight - halfHeight - (other.y - y)) / 2;
        double up = positivePart(other.halfHeight - halfHeight + (other.y - y)) / 2;
        x += right - left;
        y += up - down;
        halfWidth += right + left;
        halfHeight += up + down;
    }

    double gapInX(EdgeBox other) {
        return positivePart(Math.abs(x - other.x) - halfWidth - other.halfWidth);
    }

    double gapInY(EdgeBox other) {
        return positivePart(Math.abs(y - other.y) - halfHeight - other.halfHeight);
    }

    private static double positivePart(double value) {
        return (value + Math.abs(value)) / 2;
    }
}

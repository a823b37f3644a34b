package org.steinwire.solver;

/** Checks the coordinates that callers pass in. */
final class Pins {
    /** Far beyond any layout, and low enough that products of coordinates cannot overflow. */
    private static final double MAX_COORDINATE = 1e60;

    private Pins() {}

    /** Checks two whole arrays, and returns the number of pins in them. */
    static int count(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(xs.length + " x coordinates but " + ys.length + " y coordinates");
        }
        check(xs, ys, xs.length);
        return xs.length;
    }

    static void check(double[] xs, double[] ys, int count) {
        if (count < 0 || count > xs.length || count > ys.length) {
            throw new IllegalArgumentException(
                    "The pin count is " + count + ", but the arrays hold " + Math.min(xs.length, ys.length));
        }
        for (int pin = 0; pin < count; pin++) {
            if (!isUsable(xs[pin]) || !isUsable(ys[pin])) {
                throw refusal(pin, xs[pin], ys[pin]);
            }
        }
    }

    private static boolean isUsable(double coordinate) {
        return Math.abs(coordinate) <= MAX_COORDINATE;
    }

    private static IllegalArgumentException refusal(int pin, double x, double y) {
        String coordinate = isUsable(x) ? "y = " + y : "x = " + x;
        return new IllegalArgumentException("Pin " + pin + " has " + coordinate
                + "; a coordinate must be a finite number of at most " + MAX_COORDINATE + " in size");
    }
}

package org.steinwire.analysis.internal.congestion;

/** Which wires a map of demand counts. */
public enum Direction {
    BOTH("Wire demand"),
    HORIZONTAL("Horizontal demand"),
    VERTICAL("Vertical demand");

    private final String title;

    Direction(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    double of(double horizontal, double vertical) {
        return (this == VERTICAL ? 0 : horizontal) + (this == HORIZONTAL ? 0 : vertical);
    }
}

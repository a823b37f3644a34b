package org.steinwire.analysis.internal.draw;

/** The kinds of wire that a layout drawing can show. */
public enum Overlay {
    MST("MST"),
    STEINER("Steiner tree"),
    ROUTED("Routed wire");

    private final String label;

    Overlay(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The pen for ordinary nets. */
    Pen pen(Palette palette) {
        return switch (this) {
            case MST -> new Pen(palette.mst(), 1, 3);
            case STEINER -> Pen.solid(palette.steiner(), 1);
            case ROUTED -> Pen.solid(palette.routed(), 1);
        };
    }

    /** The pen for selected nets. Each is narrower than the one it is drawn over, so a shared stretch shows all. */
    public Pen boldPen(Palette palette) {
        return switch (this) {
            case MST -> new Pen(palette.mst(), 2, 5);
            case STEINER -> Pen.solid(palette.steiner(), 3);
            case ROUTED -> Pen.solid(Colors.fade(palette.routed(), 0.55), 6);
        };
    }
}

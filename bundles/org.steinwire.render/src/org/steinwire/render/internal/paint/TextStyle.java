package org.steinwire.render.internal.paint;

/** The type of a drawing. Each back end uses its own sans-serif face. */
public enum TextStyle {
    SMALL(11, false),
    NORMAL(12, false),
    BOLD(12, true),
    TITLE(15, true);

    private final int size;
    private final boolean bold;

    TextStyle(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The font size in logical pixels. */
    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }
}

package org.steinwire.layout.internal.model;

import org.steinwire.layout.internal.text.Slice;

/** The placed cells. A position is the lower left corner, and a size is that after turning. */
public final class Cells {
    private static final int FIELDS = 4;

    private final NameTable names = new NameTable();
    /** Each cell's x, y, width and height side by side, as placing a pin wants them together. */
    private final DoubleColumn boxes = new DoubleColumn();

    public int count() {
        return names.size();
    }

    /** Gives its box to the first of the {@link #names()} that has none yet. */
    public void add(double x, double y, double width, double height) {
        boxes.add(x);
        boxes.add(y);
        boxes.add(width);
        boxes.add(height);
    }

    public void resize(int cell, double width, double height) {
        boxes.set(cell * FIELDS + 2, width);
        boxes.set(cell * FIELDS + 3, height);
    }

    /** The cell's number, or {@link NameTable#ABSENT}. Only for use while reading. */
    public int find(Slice name) {
        return names.find(name);
    }

    /** A reader enters a cell's name here, and then adds its box. */
    public NameTable names() {
        return names;
    }

    public String name(int cell) {
        return names.get(cell).toString();
    }

    public double x(int cell) {
        return boxes.get(cell * FIELDS);
    }

    public double y(int cell) {
        return boxes.get(cell * FIELDS + 1);
    }

    public double width(int cell) {
        return boxes.get(cell * FIELDS + 2);
    }

    public double height(int cell) {
        return boxes.get(cell * FIELDS + 3);
    }

    void finish(Extent bounds) {
        names.dropIndex();
        for (int cell = 0; cell < count(); cell++) {
            bounds.add(x(cell), y(cell));
            bounds.add(x(cell) + width(cell), y(cell) + height(cell));
        }
    }
}

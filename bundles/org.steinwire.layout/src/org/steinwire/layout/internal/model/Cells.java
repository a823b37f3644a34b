package org.steinwire.layout.internal.model;

import java.util.BitSet;
import java.util.List;
import org.steinwire.layout.internal.tech.Macro;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.text.Slice;

/** The placed cells. A position is the lower left corner, and a size is that after turning. */
public final class Cells {
    private static final int FIELDS = 4;
    private static final int ORIENTATION_BITS = 3;

    private final NameTable names = new NameTable();
    /** Each cell's x, y, width and height side by side, as placing a pin wants them together. */
    private final DoubleColumn boxes = new DoubleColumn();

    /** Each cell's {@link #kind(int, Orientation) kind}. */
    private final IntColumn kinds = new IntColumn();

    private final BitSet fixed = new BitSet();
    private List<Macro> macros = List.of(Macro.NONE);

    /** A macro's number and an orientation in one int. */
    public static int kind(int macro, Orientation orientation) {
        return macro << ORIENTATION_BITS | orientation.ordinal();
    }

    public static int macroOf(int kind) {
        return kind >>> ORIENTATION_BITS;
    }

    public static Orientation orientationOf(int kind) {
        return Orientation.of(kind & (1 << ORIENTATION_BITS) - 1);
    }

    public int count() {
        return names.size();
    }

    /** Gives its box to the first of the {@link #names()} that has none yet. */
    public void add(double x, double y, double width, double height, int kind) {
        kinds.add(kind);
        boxes.add(x);
        boxes.add(y);
        boxes.add(width);
        boxes.add(height);
    }

    /** The number of cells that have their box. */
    public int added() {
        return kinds.size();
    }

    public void fix(int cell) {
        fixed.set(cell);
    }

    /** Sets the macros that the kinds number. Without them, every cell's is number 0, {@link Macro#NONE}. */
    public void setMacros(List<Macro> macros) {
        this.macros = macros;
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

    public int kind(int cell) {
        return kinds.get(cell);
    }

    public Macro macro(int cell) {
        return macros.get(macroOf(kind(cell)));
    }

    public Orientation orientation(int cell) {
        return orientationOf(kind(cell));
    }

    public boolean isFixed(int cell) {
        return fixed.get(cell);
    }

    void finish(Extent bounds) {
        names.dropIndex();
        for (int cell = 0; cell < count(); cell++) {
            bounds.add(x(cell), y(cell));
            bounds.add(x(cell) + width(cell), y(cell) + height(cell));
        }
    }
}

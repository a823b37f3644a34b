package org.steinwire.layout.internal.model;

import org.steinwire.layout.internal.text.Limit;
import org.steinwire.layout.internal.text.Slice;

/** The nets and their placed pins. A reader opens a net, then adds its pins. */
public final class Nets {
    /** Stands for the cell or the label of a pin that has none. */
    public static final int NONE = -1;

    private final NameTable names = new NameTable();
    private final IntColumn lines = new IntColumn();
    private final Grouping grouping = new Grouping();
    private final NameTable labels = new NameTable();
    private final DoubleColumn xs = new DoubleColumn();
    private final DoubleColumn ys = new DoubleColumn();
    private final LongColumn cellsAndLabels = new LongColumn();
    private int pinsSinceOpen;

    /** Starts the net of this name, or goes on with it if it exists, and gives its number. */
    public int open(Slice name, int line) {
        int net = names.intern(name);
        open(net, line);
        return net;
    }

    /** Starts or goes on with a net whose name has been entered in {@link #names()}, and says whether it is new. */
    public boolean open(int net, int line) {
        boolean isNew = net == lines.size();
        if (isNew) {
            Limit.NETS.check(net + 1L);
            lines.add(line);
        }
        grouping.open(net);
        pinsSinceOpen = 0;
        return isNew;
    }

    /** Starts a new net. If the name is taken, it gains "#" and the net's position, and the answer is false. */
    public boolean openSeparate(Slice name, int line) {
        Slice free = name;
        while (names.find(free) != NameTable.ABSENT) {
            free = Slice.of(free + "#" + (count() + 1));
        }
        open(free, line);
        return free == name;
    }

    /** The pins' own names, such as "A". */
    public NameTable labels() {
        return labels;
    }

    public void addPin(double x, double y) {
        addPin(x, y, NONE, NONE);
    }

    public void addPin(double x, double y, int cell, int label) {
        Limit.PINS_PER_NET.check(++pinsSinceOpen);
        Limit.PINS.check(pinCount() + 1L);
        xs.add(x);
        ys.add(y);
        cellsAndLabels.add(IntColumn.pair(cell, label));
        grouping.add();
    }

    public int count() {
        return names.size();
    }

    public NameTable names() {
        return names;
    }

    public int line(int net) {
        return lines.get(net);
    }

    /** The net's first pin; that of net {@link #count()} is the number of pins. */
    public int firstPin(int net) {
        return grouping.start(net);
    }

    public int pinCount() {
        return xs.size();
    }

    public double x(int pin) {
        return xs.get(pin);
    }

    public double y(int pin) {
        return ys.get(pin);
    }

    public int cell(int pin) {
        return IntColumn.high(cellsAndLabels.get(pin));
    }

    /** As much of "cell/pin" as the file gives, or else the pin's position in its net, from 1. */
    public String pinName(int pin, Cells cells) {
        int cell = cell(pin);
        int label = IntColumn.low(cellsAndLabels.get(pin));
        if (label != NONE) {
            return cell == NONE ? labels.get(label).toString() : cells.name(cell) + "/" + labels.get(label);
        }
        return cell == NONE ? Integer.toString(pin - firstPin(grouping.owner(pin)) + 1) : cells.name(cell);
    }

    void finish(Extent bounds) {
        labels.dropIndex();
        grouping.finish(targets -> {
            xs.permute(targets);
            ys.permute(targets);
            cellsAndLabels.permute(targets);
        });
        for (int net = 0; net < count(); net++) {
            Limit.PINS_PER_NET.check(firstPin(net + 1) - firstPin(net));
        }
        for (int pin = 0; pin < pinCount(); pin++) {
            bounds.add(x(pin), y(pin));
        }
    }
}

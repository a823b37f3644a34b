package org.steinwire.layout.internal.model;

/** A growing list of doubles, kept as the bits of a {@link LongColumn}. */
public final class DoubleColumn {
    private final LongColumn bits = new LongColumn();

    public int size() {
        return bits.size();
    }

    public double get(int index) {
        return Double.longBitsToDouble(bits.get(index));
    }

    public void set(int index, double value) {
        bits.set(index, Double.doubleToRawLongBits(value));
    }

    public void add(double value) {
        bits.add(Double.doubleToRawLongBits(value));
    }

    /** Empties the column and keeps its storage. */
    public void clear() {
        bits.truncate(0);
    }

    void permute(int[] targets) {
        bits.permute(targets);
    }
}

package org.steinwire.solver.internal.mst;

import java.util.Arrays;

/**
 * An exact real number, held as a sum of doubles whose bits do not overlap, smallest first (Shewchuk's expansions).
 * Products must neither overflow nor underflow.
 */
final class Expansion {
    private double[] parts = new double[4];
    private int size;

    /** What was lost when {@code a + b} was rounded to {@code sum}. */
    static double sumError(double a, double b, double sum) {
        double roundedB = sum - a;
        return (a - (sum - roundedB)) + (b - roundedB);
    }

    void clear() {
        size = 0;
    }

    void setDifference(double a, double b) {
        clear();
        add(a);
        add(-b);
    }

    /** Adds {@code sign * a * b}, where the sign is 1 or -1. */
    void addProduct(int sign, Expansion a, Expansion b) {
        for (int i = 0; i < a.size; i++) {
            double factor = sign * a.parts[i];
            for (int j = 0; j < b.size; j++) {
                double product = factor * b.parts[j];
                add(Math.fma(factor, b.parts[j], -product));
                add(product);
            }
        }
    }

    boolean isPositive() {
        return size > 0 && parts[size - 1] > 0;
    }

    private void add(double value) {
        if (value == 0) {
            return;
        }
        if (size == parts.length) {
            parts = Arrays.copyOf(parts, 2 * size);
        }
        double carry = value;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            double sum = carry + parts[i];
            double error = sumError(carry, parts[i], sum);
            if (error != 0) {
                parts[kept++] = error;
            }
            carry = sum;
        }
        if (carry != 0) {
            parts[kept++] = carry;
        }
        size = kept;
    }
}

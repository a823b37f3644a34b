package org.steinwire.layout.internal.text;

import java.nio.charset.StandardCharsets;

/** Parses decimal numbers from bytes, correctly rounded and without allocating for those that files usually hold. */
public final class Numbers {
    /** The largest size of a coordinate. Up to here a double holds every integer, with room for sums. */
    public static final double LARGEST = 1e15;

    /** A double holds any integer of this many digits, and that power of ten, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** The value, or NaN for anything but a sign, digits, a point and an exponent. Too large a value is infinite. */
    static double parse(byte[] bytes, int start, int end, char point) {
        int at = afterSign(bytes, start, end);
        long mantissa = 0;
        int digits = 0;
        int digitsBeforePoint = -1;
        for (; at < end; at++) {
            if (isDigit(bytes[at])) {
                mantissa = mantissa * 10 + bytes[at] - '0';
                digits++;
            } else if (bytes[at] == point && digitsBeforePoint < 0) {
                digitsBeforePoint = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || at < end && !isExponent(bytes, at, end)) {
            return Double.NaN;
        }
        if (at < end || digits > EXACT_DIGITS) {
            String text = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
            // Adding zero turns -0 into 0, so that equal positions have equal bits.
            return Double.parseDouble(text.replace(point, '.')) + 0.0;
        }
        double value = bytes[start] == '-' ? -mantissa : mantissa;
        return digitsBeforePoint < 0 ? value : value / POWERS_OF_TEN[digits - digitsBeforePoint];
    }

    /** Whether the value is a number small enough to use. */
    public static boolean isUsable(double value) {
        return Math.abs(value) <= LARGEST;
    }

    /** Says why {@code text}, which parsed to {@code value}, is no use as {@code what}. */
    public static String complaint(Slice text, double value, String what) {
        if (!Double.isNaN(value)) {
            return text.quoted() + " is too large for " + what + "; the limit is 1e15";
        }
        return "expected " + what + " but found " + text.quoted();
    }

    static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static int afterSign(byte[] bytes, int at, int end) {
        return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }

    private static boolean isExponent(byte[] bytes, int start, int end) {
        int first = afterSign(bytes, start + 1, end);
        int at = first;
        while (at < end && isDigit(bytes[at])) {
            at++;
        }
        return (bytes[start] == 'e' || bytes[start] == 'E') && at > first && at == end;
    }
}

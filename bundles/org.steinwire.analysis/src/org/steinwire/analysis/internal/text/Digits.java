package org.steinwire.analysis.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.steinwire.analysis.internal.work.Lengths;

/** Numbers as plain digits: a point for decimals, no grouping and no exponent. */
public final class Digits {
    private static final MathContext MESSAGE_DIGITS = new MathContext(7);

    private Digits() {}

    /** Digits that read back as exactly this finite number. */
    public static String exact(double value) {
        if (value == (long) value) {
            return Long.toString((long) value);
        }
        String digits = Double.toString(value);
        return digits.indexOf('E') < 0
                ? digits
                : new BigDecimal(digits).stripTrailingZeros().toPlainString();
    }

    /** A round number as an axis shows it: 0.5, 20, 5k, 1M. */
    public static String brief(double value) {
        if (value >= 1e6) {
            return rounded(value / 1e6) + "M";
        }
        return value >= 1e3 ? rounded(value / 1e3) + "k" : rounded(value);
    }

    /** A change in percent with its sign, or nothing if it is not finite. */
    public static String signedPercent(double change) {
        return Double.isFinite(change) ? String.format(Locale.ROOT, "%+.2f %%", Lengths.withoutRounding(change)) : "";
    }

    /** At most seven significant digits. */
    public static String rounded(double value) {
        return new BigDecimal(value, MESSAGE_DIGITS).stripTrailingZeros().toPlainString();
    }
}

package org.steinwire.analysis.internal.settings;

import java.util.regex.Pattern;
import org.steinwire.analysis.internal.budget.NetBudget;
import org.steinwire.analysis.internal.nets.NetPattern;

/**
 * Reads the values that flags and settings share. Each method throws an {@link IllegalArgumentException} whose message
 * tells the user what to write.
 */
public final class Values {
    private static final Pattern DECIMAL = Pattern.compile("\\+?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    private Values() {}

    /** A length in the design's unit. */
    public static double length(String text) {
        String number = text.strip();
        if (!DECIMAL.matcher(number).matches() || Double.isInfinite(Double.parseDouble(number))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a number of 0 or more; write it as 1250.5, with no unit or commas");
        }
        return Double.parseDouble(number);
    }

    /** A change in percent, with or without the sign for it. A negative one demands an improvement. */
    public static double percent(String text) {
        String number = text.strip().replaceFirst("\\s*%$", "");
        return number.startsWith("-") ? -length(number.substring(1)) : length(number);
    }

    public static int count(String text) {
        if (!WHOLE.matcher(text.strip()).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number from 0 to 999999999");
        }
        return Integer.parseInt(text.strip());
    }

    /** {@code PATTERN=LENGTH}. The pattern may itself hold an equals sign. */
    public static NetBudget budget(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 0 || text.substring(0, equals).isBlank()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a budget; write PATTERN=LENGTH, such as clk*=1250.5");
        }
        return new NetBudget(NetPattern.of(text.substring(0, equals).strip()), length(text.substring(equals + 1)));
    }
}

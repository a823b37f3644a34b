package org.steinwire.analysis.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The words for enum constants in flags, settings and output: their names in lower case. */
public final class Keys {
    private Keys() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The constant of this name, in either case.
     *
     * @throws IllegalArgumentException with a message for the user that lists the choices
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String word) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(word.strip())) {
                return constant;
            }
        }

        throw new IllegalArgumentException("'" + word + "' is not one of " + all(type));
    }

    /** The words for all the constants, with commas between them. */
    public static String all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Keys::of).collect(Collectors.joining(", "));
    }
}

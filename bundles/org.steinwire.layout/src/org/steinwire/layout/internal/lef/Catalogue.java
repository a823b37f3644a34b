package org.steinwire.layout.internal.lef;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Things by name. A LEF and a DEF may spell one name differently, by their BUSBITCHARS, escapes or letter case, so a
 * name with no exact match finds the one thing that differs only in those.
 */
public final class Catalogue<T> {
    private final Map<String, T> exact = new HashMap<>();
    /** Empty where two names differ only in spelling. */
    private final Map<String, Optional<T>> loose = new HashMap<>();

    /** Adds the thing unless the name is taken, and gives whichever has the name now. */
    public T add(String name, T thing) {
        T earlier = exact.putIfAbsent(name, thing);
        if (earlier != null) {
            return earlier;
        }
        loose.merge(looseSpelling(name), Optional.of(thing), (first, second) -> Optional.empty());
        return thing;
    }

    public Optional<T> find(String name) {
        T thing = exact.get(name);
        return thing != null ? Optional.of(thing) : loose.getOrDefault(looseSpelling(name), Optional.empty());
    }

    private static String looseSpelling(String name) {
        StringBuilder spelling = new StringBuilder();
        for (char character : name.toCharArray()) {
            switch (character) {
                case '<', '(', '{' -> spelling.append('[');
                case '>', ')', '}' -> spelling.append(']');
                case '\\' -> {
                    // An escape is no part of the name.
                }
                default -> spelling.append(Character.toUpperCase(character));
            }
        }
        return spelling.toString();
    }
}

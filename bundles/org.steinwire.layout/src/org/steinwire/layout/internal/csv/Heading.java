package org.steinwire.layout.internal.csv;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading, reduced to what tells its role: "Pin X (µm)" has the key "pinx" and the unit "um".
 *
 * @param unit empty if the heading states none
 */
record Heading(String text, String key, String unit) {
    /** The roles a column can have. Each lists its keys, the most telling first. */
    enum Role {
        X(axisKeys("x")),
        Y(axisKeys("y")),
        NET(List.of("net", "netname", "nets", "signal", "signalname", "netid", "netno", "netnumber")),
        PIN(List.of("pin", "pinname", "terminal", "term", "port", "name", "pinid", "point", "id")),
        CELL(List.of("instance", "inst", "instancename", "instname", "component", "cell", "cellname")),
        DIRECTION(List.of("direction", "pindirection", "dir", "pindir", "io", "inout"));

        private final List<String> keys;

        Role(List<String> keys) {
            this.keys = keys;
        }

        List<String> keys() {
            return keys;
        }

        private static List<String> axisKeys(String axis) {
            return Stream.of(
                            "@",
                            "pin@",
                            "@coord",
                            "@coordinate",
                            "coord@",
                            "coordinate@",
                            "@pos",
                            "@position",
                            "pos@",
                            "position@",
                            "@loc",
                            "@location",
                            "loc@",
                            "location@",
                            "center@",
                            "centre@",
                            "@center",
                            "@centre")
                    .map(key -> key.replace("@", axis))
                    .toList();
        }
    }

    private static final int LONGEST = 80;
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[]\\s*(?:in\\s+)?([^)\\]]*)[)\\]]$|[ _/-]+(?:in[ _])?([un\u00b5\u03bcm]m|microns?|mils?|dbu)$");
    private static final Pattern LENGTH_UNIT = Pattern.compile(
            "[unmc]?m|(?:nano|milli|centi)?met(?:er|re)s?|mils?|in|inch(?:es)?|dbus?|(?:database |db )?units?");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern MICROMETRE = Pattern.compile("[u\u00b5\u03bc]m?|microns?|micromet(?:er|re)s?");

    /** The unit that a field holds and nothing else, such as "um" or "[nm]"; else empty. */
    static String unitAlone(String field) {
        String unit = of("x (" + field.replaceAll("[()\\[\\]]", "") + ")").unit();
        return LENGTH_UNIT.matcher(unit).matches() ? unit : "";
    }

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, "", "");
        }
        String name = text.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
        String unit = "";
        Matcher stated = UNIT.matcher(name);
        if (stated.find()) {
            unit = Objects.requireNonNullElse(stated.group(1), stated.group(2)).strip();
            name = name.substring(0, stated.start());
        }
        String key = NOT_ALPHANUMERIC.matcher(name).replaceAll("");
        return new Heading(text, key, MICROMETRE.matcher(unit).matches() ? "um" : unit);
    }
}

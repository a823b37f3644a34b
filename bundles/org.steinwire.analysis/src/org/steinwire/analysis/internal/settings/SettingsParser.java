package org.steinwire.analysis.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steinwire.analysis.internal.budget.NetBudget;
import org.steinwire.analysis.internal.nets.NetPattern;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.analysis.internal.text.Messages;
import org.steinwire.layout.Diagnostic;
import org.steinwire.layout.LayoutException;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/**
 * Reads the lines of a settings file. It is not {@link java.util.Properties}, which knows no line numbers, drops all but
 * the last of a repeated key, and eats the backslashes of Windows paths.
 */
final class SettingsParser {
    private static final Pattern ENTRY = Pattern.compile("([^\\s=:]++)\\s*+[=:]?\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern ITEM = Pattern.compile("\\s*+\"([^\"]*+)\"|[^,;]++");
    private static final String KEYS = "lef, metric, solver, net, exclude, max-pins, budget, max-total, max-growth";

    private final Path file;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Path> lef = new ArrayList<>();
    private final List<NetPattern> nets = new ArrayList<>();
    private final List<NetPattern> excluded = new ArrayList<>();
    private final List<NetBudget> budgets = new ArrayList<>();
    private Optional<Metric> metric = Optional.empty();
    private Optional<Solver> solver = Optional.empty();
    private Optional<Integer> maxPins = Optional.empty();
    private Optional<Double> maxTotal = Optional.empty();
    private Optional<Double> maxGrowth = Optional.empty();

    SettingsParser(Path file) {
        this.file = file;
    }

    SettingsFile parse(SettingsText text) throws LayoutException {
        for (SettingsText.Line line : text.lines()) {
            Matcher entry = ENTRY.matcher(line.text());
            if (!entry.matches()) {
                throw new LayoutException(Messages.at(file, line.number(), "expected 'key = value'"));
            }
            try {
                if (!entry.group(2).isBlank()) {
                    set(entry.group(1), entry.group(2), line.number());
                } else if (!line.text().matches(".*[=:]")) {
                    throw new IllegalArgumentException("expected 'key = value'");
                }
            } catch (IllegalArgumentException e) {
                throw new LayoutException(Messages.at(file, line.number(), entry.group(1) + ": " + e.getMessage()));
            }
        }
        Settings settings = new Settings(lef, metric, solver, nets, excluded, maxPins, budgets, maxTotal, maxGrowth);
        return new SettingsFile(file, settings, List.copyOf(warnings));
    }

    private void set(String key, String value, int line) {
        String word = value.replaceFirst("^\"(.*)\"$", "$1");
        switch (key.toLowerCase(Locale.ROOT).replaceAll("[._]", "-")) {
            case "lef" -> items(value).forEach(item -> lef.add(file.resolveSibling(item.replace('\\', '/'))));
            case "metric" -> metric = once(metric, Keys.parse(Metric.class, word));
            case "solver" -> solver = once(solver, Keys.parse(Solver.class, word));
            case "net" -> items(value).forEach(item -> nets.add(NetPattern.of(item)));
            case "exclude" -> items(value).forEach(item -> excluded.add(NetPattern.of(item)));
            case "max-pins" -> maxPins = once(maxPins, Values.count(word));
            case "budget" -> items(value).forEach(item -> budgets.add(Values.budget(item)));
            case "max-total" -> maxTotal = once(maxTotal, Values.length(word));
            case "max-growth" -> maxGrowth = once(maxGrowth, Values.percent(word));
            default ->
                warnings.add(Messages.at(file, line, "unknown key '" + key + "' is ignored; the keys are " + KEYS));
        }
    }

    private static <T> Optional<T> once(Optional<T> earlier, T value) {
        if (earlier.isPresent() && !earlier.get().equals(value)) {
            throw new IllegalArgumentException("an earlier line gives another value; keep one of them");
        }
        return Optional.of(value);
    }

    /** Splits a list at commas and semicolons. An item in double quotes may hold them. */
    private static List<String> items(String value) {
        return ITEM.matcher(value)
                .results()
                .map(item ->
                        item.group(1) != null ? item.group(1) : item.group().strip())
                .filter(item -> !item.isEmpty())
                .toList();
    }
}

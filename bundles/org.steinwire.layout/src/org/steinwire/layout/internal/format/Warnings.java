package org.steinwire.layout.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.steinwire.layout.internal.text.Lexer;
import org.steinwire.layout.internal.text.Problem;
import org.steinwire.layout.internal.text.Slice;

/** Collects a reading's warnings, and folds the repeats of each into one that counts them and names the first few. */
public final class Warnings {
    private static final int MOST_NAMES = 8;

    private static final class Tally {
        private final Path file;
        private final int line;
        private final Set<String> names = new LinkedHashSet<>();
        private boolean hasMoreNames;
        private long count;

        Tally(Path file, int line) {
            this.file = file;
            this.line = line;
        }
    }

    private final Map<Warning, Tally> tallies = new LinkedHashMap<>();

    /** Counts one occurrence. The culprit's name is only made while the message has room for it. */
    public synchronized void add(Warning warning, Path file, int line, Supplier<String> culprit) {
        Tally tally = tallies.computeIfAbsent(warning, first -> new Tally(file, line));
        tally.count++;
        if (!tally.hasMoreNames) {
            String name = culprit.get();
            if (tally.names.size() < MOST_NAMES) {
                tally.names.add(name);
            } else {
                tally.hasMoreNames = !tally.names.contains(name);
            }
        }
    }

    /** Counts one occurrence on the line of the lexer's latest token. */
    public void add(Warning warning, Lexer in, Supplier<String> culprit) {
        add(warning, in.file(), in.line(), culprit);
    }

    /** The warnings, file by file in the order of their first lines, whichever thread found them first. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        tallies.forEach((warning, tally) -> problems.add(
                new Problem(warning.cause(), tally.file, tally.line, message(warning, tally), tally.count)));
        List<Path> files = problems.stream().map(Problem::file).distinct().toList();
        problems.sort(Comparator.<Problem>comparingInt(problem -> files.indexOf(problem.file()))
                .thenComparingInt(Problem::line)
                .thenComparing(Problem::cause));
        return problems;
    }

    private static String message(Warning warning, Tally tally) {
        return String.format(
                Locale.ROOT,
                "%,d %s%s %s: %s%s. %s",
                tally.count,
                warning.noun(),
                tally.count == 1 ? "" : "s",
                warning.fault(),
                tally.names.stream().map(Slice::printable).collect(Collectors.joining(", ")),
                tally.hasMoreNames ? " and others" : "",
                warning.advice());
    }
}

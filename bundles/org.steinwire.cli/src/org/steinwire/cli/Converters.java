package org.steinwire.cli;

import java.util.Locale;
import java.util.function.Function;
import org.steinwire.analysis.internal.budget.NetBudget;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.analysis.internal.nets.NetColumn;
import org.steinwire.analysis.internal.settings.Values;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads flags' values by the same rules, and with the same messages, as the settings file's. */
final class Converters {
    private Converters() {}

    private abstract static class Parser<T> implements ITypeConverter<T> {
        private final Function<String, T> parse;

        Parser(Function<String, T> parse) {
            this.parse = parse;
        }

        @Override
        public T convert(String text) {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class ToMetric extends Parser<Metric> {
        ToMetric() {
            super(text -> Keys.parse(Metric.class, text));
        }
    }

    static final class ToSolver extends Parser<Solver> {
        ToSolver() {
            super(text -> Keys.parse(Solver.class, text));
        }
    }

    static final class ToFormat extends Parser<ListingFlags.Format> {
        ToFormat() {
            super(text -> Keys.parse(ListingFlags.Format.class, text));
        }
    }

    static final class ToDirection extends Parser<Direction> {
        ToDirection() {
            super(text -> Keys.parse(Direction.class, text));
        }
    }

    /** The CSV's names for its columns work as well. */
    static final class ToColumn extends Parser<NetColumn> {
        ToColumn() {
            super(text -> switch (text.toLowerCase(Locale.ROOT)) {
                case "net" -> NetColumn.NAME;
                case "reduction", "reduction_percent" -> NetColumn.SAVING;
                default -> Keys.parse(NetColumn.class, text);
            });
        }
    }

    static final class ToCount extends Parser<Integer> {
        ToCount() {
            super(Values::count);
        }
    }

    static final class ToWorkers extends Parser<Workers> {
        ToWorkers() {
            super(text -> new Workers(Values.count(text)));
        }
    }

    static final class ToLength extends Parser<Double> {
        ToLength() {
            super(Values::length);
        }
    }

    static final class ToPercent extends Parser<Double> {
        ToPercent() {
            super(Values::percent);
        }
    }

    static final class ToBudget extends Parser<NetBudget> {
        ToBudget() {
            super(Values::budget);
        }
    }
}

package org.steinwire.analysis.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.steinwire.analysis.Estimator;
import org.steinwire.analysis.internal.budget.Budgets;
import org.steinwire.analysis.internal.budget.NetBudget;
import org.steinwire.analysis.internal.nets.NetFilter;
import org.steinwire.analysis.internal.nets.NetPattern;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;

/**
 * Choices from one source: the flags, a settings file, or the workbench. An empty list or optional is a choice not made.
 *
 * @param lef LEF files and folders
 * @param nets only nets that match one of these are estimated
 * @param excluded nets that match one of these are left out
 * @param maxPins nets with more pins are left out
 * @param maxTotal the limit on the total Steiner length
 * @param maxGrowth the limit on the total's growth between two designs, in percent
 */
public record Settings(
        List<Path> lef,
        Optional<Metric> metric,
        Optional<Solver> solver,
        List<NetPattern> nets,
        List<NetPattern> excluded,
        Optional<Integer> maxPins,
        List<NetBudget> budgets,
        Optional<Double> maxTotal,
        Optional<Double> maxGrowth) {
    public static final Settings NONE = of(Optional.empty(), Optional.empty());

    public Settings {
        lef = List.copyOf(lef);
        nets = List.copyOf(nets);
        excluded = List.copyOf(excluded);
        budgets = List.copyOf(budgets);
    }

    /** Settings that choose at most a metric and a solver. */
    public static Settings of(Optional<Metric> metric, Optional<Solver> solver) {
        return new Settings(
                List.of(),
                metric,
                solver,
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** These settings, with each choice that they do not make taken from {@code fallback}. */
    public Settings over(Settings fallback) {
        return new Settings(
                lef.isEmpty() ? fallback.lef : lef,
                metric.or(fallback::metric),
                solver.or(fallback::solver),
                nets.isEmpty() ? fallback.nets : nets,
                excluded.isEmpty() ? fallback.excluded : excluded,
                maxPins.or(fallback::maxPins),
                budgets.isEmpty() ? fallback.budgets : budgets,
                maxTotal.or(fallback::maxTotal),
                maxGrowth.or(fallback::maxGrowth));
    }

    /** These settings with other LEF paths. */
    public Settings withLef(List<Path> paths) {
        return new Settings(paths, metric, solver, nets, excluded, maxPins, budgets, maxTotal, maxGrowth);
    }

    /** These settings with no limits on length. */
    public Settings withoutBudgets() {
        return new Settings(lef, metric, solver, nets, excluded, maxPins, List.of(), Optional.empty(), maxGrowth);
    }

    public Estimator estimator() {
        return Estimator.of(solver.orElse(Solver.FAST), metric.orElse(Metric.RECTILINEAR));
    }

    public NetFilter filter() {
        return new NetFilter(nets, excluded, 0, maxPins.orElse(Integer.MAX_VALUE));
    }

    public Budgets limits() {
        return new Budgets(budgets, maxTotal.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }
}

package org.steinwire.analysis.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.budget.NetBudget;
import org.steinwire.analysis.internal.budget.Overrun;
import org.steinwire.analysis.internal.nets.NetFilter;
import org.steinwire.analysis.internal.nets.NetPattern;
import org.steinwire.analysis.internal.settings.Settings;
import org.steinwire.analysis.internal.settings.SettingsFile;
import org.steinwire.analysis.internal.text.Messages;
import org.steinwire.analysis.internal.work.Stage;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Diagnostic;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Layouts;
import org.steinwire.layout.Progress;

/**
 * Takes a file to an {@link Analysis}, the same way for the workbench and the command.
 *
 * @param overrides choices that win over the settings file's: the flags, or the view's toolbar
 * @param defaults choices that hold where the settings file makes none: the preferences
 */
public record Analyzer(Settings overrides, Settings defaults, Workers workers) {
    /** The part of the progress bar that reading takes. */
    private static final double READING = 0.6;

    private static final double NANOSECONDS = 1e9;

    /** Reads the design and its settings file, and solves the nets. */
    public Analysis analyze(Path file, Progress progress) throws LayoutException {
        Optional<SettingsFile> shared = settingsOf(file);
        return read(file, inForce(shared), shared, progress);
    }

    /** Reads and solves the design with exactly these settings, whatever its settings file says. */
    public Analysis analyzeWith(Settings settings, Path file, Progress progress) throws LayoutException {
        return read(file, settings, settingsOf(file), progress);
    }

    /** Solves a design again without reading it, as after a change of metric. */
    public Analysis analyze(Design design, Progress progress) throws LayoutException {
        Optional<SettingsFile> shared = settingsOf(design.file());
        return solve(design, inForce(shared), shared, 0, progress);
    }

    /** The settings that hold for a design, from all sources. */
    public Settings settingsFor(Path file) throws LayoutException {
        return inForce(settingsOf(file));
    }

    private Analysis read(Path file, Settings settings, Optional<SettingsFile> shared, Progress progress)
            throws LayoutException {
        long start = System.nanoTime();
        Design design = Layouts.read(file, settings.lef(), new Stage(progress, 0, READING));
        return solve(design, settings, shared, secondsSince(start), new Stage(progress, READING, 1));
    }

    private Analysis solve(
            Design design, Settings settings, Optional<SettingsFile> shared, double readSeconds, Progress progress) {
        NetFilter filter = settings.filter();
        long start = System.nanoTime();
        Estimate estimate = settings.estimator()
                .withThreads(workers.threads())
                .estimate(design, net -> filter.accepts(design, net), progress);
        double solveSeconds = secondsSince(start);

        List<Path> inputs = new ArrayList<>(design.sourceFiles());
        List<Diagnostic> warnings = new ArrayList<>(design.warnings());
        shared.ifPresent(file -> {
            inputs.add(file.file());
            warnings.addAll(file.warnings());
        });
        warnings.addAll(idlePatterns(estimate, settings));
        List<Overrun> overruns = settings.limits().check(estimate);
        return new Analysis(
                estimate, settings, List.copyOf(inputs), List.copyOf(warnings), overruns, readSeconds, solveSeconds);
    }

    private Settings inForce(Optional<SettingsFile> shared) {
        return overrides
                .over(shared.map(SettingsFile::settings).orElse(Settings.NONE))
                .over(defaults);
    }

    private static Optional<SettingsFile> settingsOf(Path design) throws LayoutException {
        Optional<Path> file = SettingsFile.find(design);
        return file.isPresent() ? Optional.of(SettingsFile.read(file.get())) : Optional.empty();
    }

    /** A pattern that matches nothing is most likely mistyped, and a budget with it could never fail. */
    private static List<Diagnostic> idlePatterns(Estimate estimate, Settings settings) {
        Design design = estimate.design();
        List<Diagnostic> warnings = new ArrayList<>();
        settings.nets().forEach(pattern -> warnIfIdle(design, "net", pattern, warnings));
        settings.excluded().forEach(pattern -> warnIfIdle(design, "exclude", pattern, warnings));
        for (NetBudget budget : settings.budgets()) {
            NetPattern pattern = budget.pattern();
            if (!warnIfIdle(design, "budget", pattern, warnings) && !matchesAny(design, pattern, estimate::includes)) {
                warnings.add(Messages.at(
                        design.file(),
                        0,
                        "the budget pattern '" + pattern.text()
                                + "' matches only nets that are left out, so it is not checked"));
            }
        }
        return warnings;
    }

    private static boolean warnIfIdle(Design design, String use, NetPattern pattern, List<Diagnostic> warnings) {
        boolean idle = !matchesAny(design, pattern, net -> true);
        if (idle) {
            warnings.add(Messages.at(
                    design.file(),
                    0,
                    "the " + use + " pattern '" + pattern.text()
                            + "' matches no net; check its spelling and case (the wildcards are * and ?)"));
        }
        return idle;
    }

    private static boolean matchesAny(Design design, NetPattern pattern, IntPredicate among) {
        return IntStream.range(0, design.netCount())
                .anyMatch(net -> among.test(net) && pattern.matches(design.netName(net)));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / NANOSECONDS;
    }
}

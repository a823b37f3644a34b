package org.steinwire.ui.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.steinwire.solver.Solver;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;
import org.steinwire.ui.internal.part.Texts;

class SummaryViewTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void theTotalsAreStatedAndCharted() {
        bench.openTiny();

        assertEquals(
                List.of(
                        "Steiner saves 7.3 % over MST",
                        "3 nets" + Texts.DOT + "7 pins", "100.0 % of nets proven optimal"),
                ChartsCanvas.facts(bench.estimate()));
        assertTrue(Ui.pixelsOf(charts(), charts().palette().mst())
                > Ui.pixelsOf(charts(), charts().palette().hpwl()));
        assertEquals(0, Ui.pixelsOf(charts(), charts().palette().routed()));
    }

    @Test
    void aRoutedDesignAddsItsTotalAndThePlot() throws CoreException {
        bench.openTiny();
        int height = charts().computeSize(300, SWT.DEFAULT).y;
        bench.open(bench.write("routed.def", Tiny.ROUTED));

        assertTrue(Ui.pixelsOf(charts(), charts().palette().routed()) > 0);
        assertTrue(charts().computeSize(300, SWT.DEFAULT).y > height + 100);
    }

    @Test
    void clickingABarFiltersTheTableUntilItIsLetGo() {
        bench.openTiny();
        Point bar = IntStream.range(0, charts().getSize().y)
                .mapToObj(y -> new Point(100, y))
                .filter(at -> charts().partAt(at.x, at.y)
                        .filter(part -> "2 nets of 2 pins".equals(part.description()))
                        .isPresent())
                .findFirst()
                .orElseThrow();
        Ui.click(charts(), bar, SWT.NONE);
        assertEquals(Set.of("data[3]", "=up"), Set.copyOf(Ui.column(bench.table(), 0)));

        Ui.follow(bench.root(Ids.NETS_VIEW), "Show all");
        Ui.settle();
        assertEquals(3, bench.table().getItemCount());
    }

    @Test
    void everySolverIsRunOnTheSelectedNet() {
        bench.openTiny();
        bench.select("tee");
        Table solvers = Ui.first(bench.root(Ids.SUMMARY_VIEW), Table.class);

        assertEquals(List.of("\u25cf fast", "\u25cb best", "\u25cb ndd", "\u25cb beasley"), Ui.column(solvers, 0));
        assertTrue(Ui.column(solvers, 1).stream().allMatch(length -> length.endsWith("68.00")));
        assertTrue(Ui.column(solvers, 3).stream().allMatch(time -> time.matches("[0-9.]+ .?s")));
    }

    @Test
    void aNarrowSolverTableLeavesOutTheSaving() {
        bench.openTiny();
        bench.select("tee");
        Table solvers = Ui.first(bench.root(Ids.SUMMARY_VIEW), Table.class);

        solvers.getParent().setSize(160, 150);
        assertEquals(0, solvers.getColumn(2).getWidth());
        solvers.getParent().setSize(500, 150);
        assertTrue(solvers.getColumn(2).getWidth() > 50);
    }

    private ChartsCanvas charts() {
        return Ui.first(bench.root(Ids.SUMMARY_VIEW), ChartsCanvas.class);
    }

    @Test
    void theSolverIsChosenInItsListOrInTheTableAndBothShowIt() {
        bench.openTiny();
        bench.select("tee");
        Combo list = Ui.first(bench.root(Ids.SUMMARY_VIEW), Combo.class);
        Table solvers = Ui.first(bench.root(Ids.SUMMARY_VIEW), Table.class);

        list.select(list.indexOf("Thesis (ndd)"));
        list.notifyListeners(SWT.Selection, null);
        Ui.settle();
        assertEquals(Solver.NDD, bench.estimate().solver());
        assertEquals("\u25cf ndd", solvers.getItem(2).getText());

        Event click = new Event();
        click.item = solvers.getItem(1);
        solvers.notifyListeners(SWT.Selection, click);
        Ui.settle();
        assertEquals(Solver.BEST, bench.estimate().solver());
        assertEquals("Best", list.getText());
    }

    @Test
    void quickAccessOffersEverySolver() throws NotDefinedException {
        Command solver = bench.window().getService(ICommandService.class).getCommand(Ids.command("solver"));

        assertEquals(
                Solver.values().length,
                ParameterizedCommand.generateCombinations(solver).size());
    }
}

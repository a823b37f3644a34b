package org.steinwire.ui.internal.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.canvas.SketchCanvas;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.StoredState;
import org.steinwire.ui.internal.harness.Ui;

class StepsViewTest {
    /** The worked example of the thesis's tables 2.1 and 2.2, and a net that is too small to show. */
    private static final String NETS = """
            NET example 10
            0.1470158 0.6131368
            0.1251936 0.2125058
            0.7411042 0.2036110
            0.8044316 0.4252316
            0.2116787 0.2721307
            0.6624317 0.7419167
            0.8043960 0.5698598
            0.6684968 0.2824909
            0.4043257 0.1895910
            0.4978816 0.2117592
            NET lone 1
            0 0
            """;

    private static final int NODE = 1;
    private static final int CHANGE = 6;

    @RegisterExtension
    final Bench bench = new Bench();

    private Control root;

    @BeforeEach
    void selectTheExample() throws CoreException {
        bench.open(bench.write("thesis.nets", NETS));
        bench.choose("metric", "euclidean");
        bench.select("example");
        bench.activate(Ids.STEPS_VIEW);
        root = bench.root(Ids.STEPS_VIEW);
        Combo solver = Ui.first(root, Combo.class);
        solver.select(solver.indexOf("ndd"));
        solver.notifyListeners(SWT.Selection, null);
        Ui.settle();
    }

    @Test
    void stepsFromTheSpanningTreeThroughTheSetsToTheirSteinerPoints() {
        Ui.assertSays(root, "Length 1.61457 units, 0.000 % under");
        assertEquals(10, table().getItemCount());

        bench.run("stepForward");
        Ui.assertSays(root, "would gain, 2 taken");

        bench.run("stepForward");
        Ui.assertSays(root, "add 2 Steiner points");
        assertEquals(2, Collections.frequency(Ui.column(table(), CHANGE), "+ added"));
        assertTrue(Ui.column(table(), CHANGE).contains("\u2022 changed"));
        assertTrue(Ui.pixelsOf(canvas(), canvas().palette().routed()) > 0);

        bench.run("stepBack");
        assertEquals(10, table().getItemCount());
    }

    @Test
    void playingStopsByItselfAtTheOptimum() {
        Scale position = Ui.first(root, Scale.class);
        position.setSelection(position.getMaximum() - 2);
        position.notifyListeners(SWT.Selection, null);
        Player player = ((StepsView) bench.activate(Ids.STEPS_VIEW)).player();

        bench.run("playSteps");
        Ui.await("the replay ends", () -> !player.isPlaying());

        Ui.assertSays(root, "done, with 2 Steiner points");
        Ui.assertSays(root, "Length 1.606868 units");
    }

    @Test
    void aSelectedRowLightsUpItsNodeAndFollowsItToTheNextStep() {
        assertEquals(0, Ui.pixelsOf(canvas(), canvas().palette().accent()));
        Rectangle row = table().getItem(7).getBounds(NODE);
        String node = table().getItem(7).getText(NODE);

        Ui.click(table(), new Point(row.x + 2, row.y + row.height / 2), SWT.NONE);
        assertTrue(Ui.pixelsOf(canvas(), canvas().palette().accent()) > 0);

        bench.run("stepForward");
        bench.run("stepForward");
        assertEquals(node, table().getSelection()[0].getText(NODE));
    }

    @Test
    void aNetWithNothingToSolveEmptiesTheView() {
        bench.select("lone");
        bench.run("stepForward");

        assertEquals(0, table().getItemCount());
        assertFalse(Ui.text(root).contains("Step"));
    }

    @Test
    void theStateThatVersion1StoredOpens() throws Exception {
        StoredState.reopen(bench, Ids.STEPS_VIEW, "steps-view-1.0.xml");

        assertEquals(
                "beasley", Ui.first(bench.root(Ids.STEPS_VIEW), Combo.class).getText());
    }

    private Table table() {
        return Ui.first(root, Table.class);
    }

    private SketchCanvas canvas() {
        return Ui.first(root, SketchCanvas.class);
    }
}

package org.steinwire.ui.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.steinwire.analysis.Estimate;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;

class CellsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aClickInsideACellSelectsItAndItsPropertiesListItsNets() {
        bench.openTiny();
        bench.canvas().show((width, height) -> new Viewport(12, 12, 12, width, height));
        Ui.settle();
        Ui.click(bench.canvas(), bench.pixel(12, 10.5), SWT.NONE);

        IPropertySource cell =
                (IPropertySource) ((IStructuredSelection) bench.page().getSelection()).getFirstElement();
        assertEquals(
                List.of(
                        "Name u1",
                        "Macro BUF",
                        "Place 10, 10 N",
                        "Size 4.00 \u00d7 4.00 \u00b5m",
                        "=up 72.00 \u00b5m",
                        "tee 68.00 \u00b5m"),
                Arrays.stream(cell.getPropertyDescriptors())
                        .map(line -> line.getDisplayName() + " " + cell.getPropertyValue(line.getId()))
                        .toList());
        Point inside = bench.pixel(12, 10.5);
        assertTrue(bench.canvas()
                .describe(inside.x, inside.y)
                .orElseThrow()
                .details()
                .startsWith("BUF"));

        Ui.press(bench.canvas(), SWT.ESC, SWT.NONE);
        assertEquals(Optional.empty(), bench.selectedCell());
    }

    @Test
    void aCellStaysSelectedWhenTheFileIsReadAgain() throws CoreException {
        bench.openTiny();
        bench.selectCell("u4");
        Estimate old = bench.estimate();
        bench.write("tiny.def", Tiny.MOVED);
        bench.awaitEstimateOtherThan(old);

        assertEquals(Optional.of("u4"), bench.selectedCell());
    }

    @Test
    void findGoesToACellANetOrAPort() throws CoreException {
        bench.open(bench.write(
                "port.def",
                Tiny.DEF.replace(
                        "NETS 3 ;", "PINS 1 ;\n- out\\[0\\] + NET tee + PLACED ( 9900 100 ) N ;\nEND PINS\nNETS 3 ;")));

        find("U4");
        assertEquals(Optional.of("u4"), bench.selectedCell());
        assertEquals(82, bench.canvas().viewport().centerX(), 1e-9);

        find("data[3]");
        assertEquals(List.of("data[3]"), bench.selected());

        find("out[0]");
        assertEquals(List.of("tee"), bench.selected());
        assertEquals(99, bench.canvas().viewport().centerX(), 1e-9);
    }

    @Test
    void findListsWhatMatchesAndTheArrowsChooseAmongIt() {
        bench.openTiny();
        bench.run("find");
        Text name = Ui.first(bench.dialog(), Text.class);
        name.setText("u?");
        Ui.settle();

        assertEquals(List.of("u1", "cell", "BUF"), Ui.row(Ui.first(bench.dialog(), Table.class), 0));
        Ui.press(name, SWT.ARROW_DOWN, SWT.NONE);
        accept();
        assertEquals(Optional.of("u2"), bench.selectedCell());
    }

    /** Enter is pressed before the search has ended. */
    private void find(String name) {
        bench.run("find");
        Ui.first(bench.dialog(), Text.class).setText(name);
        accept();
    }

    private void accept() {
        bench.dialog().getDefaultButton().notifyListeners(SWT.Selection, new Event());
        Ui.settle();
    }
}

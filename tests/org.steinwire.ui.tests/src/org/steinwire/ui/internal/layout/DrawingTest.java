package org.steinwire.ui.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Viewport;
import org.steinwire.render.internal.scene.Frame;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;
import org.steinwire.ui.internal.part.Texts;

class DrawingTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private LayoutCanvas canvas;

    @BeforeEach
    void openDesign() {
        bench.openTiny();
        canvas = bench.canvas();
    }

    @Test
    void overlaysAreSwitchedByTheirCommands() {
        Palette palette = canvas.palette();
        long steiner = Ui.pixelsOf(canvas, palette.steiner());
        assertTrue(steiner > 200 * canvas.viewport().scale(), "the trees are 228 um of solid line");
        assertTrue(Ui.pixelsOf(canvas, palette.mst()) > 0);
        assertTrue(Ui.pixelsOf(canvas, palette.cell()) > 0);

        bench.run("showMst");
        assertEquals(0, Ui.pixelsOf(canvas, palette.mst()));
        bench.run("showSteiner");
        assertEquals(0, Ui.pixelsOf(canvas, palette.steiner()));
    }

    @Test
    void theDrawingFollowsADarkTheme() {
        assertEquals(0, Ui.pixelsOf(canvas, Palette.DARK.die()));
        canvas.getParent().setBackground(new Color(47, 47, 47));
        Ui.pixelsOf(canvas, Palette.DARK.die());
        Ui.settle();

        assertTrue(Ui.pixelsOf(canvas, Palette.DARK.die()) > 0);
        assertEquals(0, Ui.pixelsOf(canvas, Palette.LIGHT.die()));
    }

    @Test
    void metricAndSolverCommandsEstimateAgainAndKeepTheSelection() {
        bench.select("data[3]");
        bench.choose("metric", "euclidean");
        bench.choose("solver", "ndd");

        assertEquals(Math.hypot(48, 40), bench.estimate().steiner(1), 1e-9);
        assertEquals(List.of("data[3]"), bench.selected());
        Ui.assertSays(bench.root(Ids.ESTIMATE_VIEW), "euclidean metric, ndd solver");
    }

    @Test
    void theWheelZoomsAtThePointer() {
        Point pin = bench.pixel(81, 82);
        Viewport before = canvas.viewport();
        Ui.wheel(canvas, pin, 9);

        assertTrue(canvas.viewport().scale() > 1.5 * before.scale());
        assertEquals(before.designX(pin.x), canvas.viewport().designX(pin.x), 1e-9);
        assertEquals(before.designY(pin.y), canvas.viewport().designY(pin.y), 1e-9);
        assertEquals(canvas.viewport(), canvas.frame().orElseThrow().viewport());
    }

    @Test
    void aDragPansAndSelectsNothing() {
        Point wire = bench.pixel(40, 12);
        Point target = new Point(wire.x + 30, wire.y - 20);
        Ui.drag(canvas, wire, target);

        assertEquals(target, bench.pixel(40, 12));
        assertEquals(List.of(), bench.selected());
    }

    @Test
    void theKeyboardPansAndZoomsAndFitRestoresTheWhole() {
        Viewport whole = canvas.viewport();
        Ui.press(canvas, SWT.ARROW_RIGHT, SWT.NONE);
        Ui.press(canvas, SWT.ARROW_UP, SWT.NONE);
        bench.run("zoomIn");
        assertTrue(canvas.viewport().centerX() > whole.centerX()
                && canvas.viewport().centerY() > whole.centerY());
        assertEquals(1.5 * whole.scale(), canvas.viewport().scale(), 1e-9);

        bench.run("zoomOut");
        assertEquals(whole.scale(), canvas.viewport().scale(), 1e-9);
        bench.run("fit");
        assertEquals(whole, canvas.viewport());
    }

    @Test
    void keysAreBoundWhileTheViewIsActive() {
        IBindingService bindings = bench.window().getService(IBindingService.class);
        Map<String, String> keys = Arrays.stream(bindings.getBindings())
                .filter(binding ->
                        List.of(Ids.DRAWING_CONTEXT, Ids.DESIGN_CONTEXT).contains(binding.getContextId()))
                .collect(Collectors.toMap(
                        binding -> binding.getTriggerSequence().toString(),
                        binding -> binding.getParameterizedCommand().getId()));
        Collection<?> active = bench.activate(Ids.ESTIMATE_VIEW)
                .getSite()
                .getService(IContextService.class)
                .getActiveContextIds();

        assertEquals(Ids.command("fit"), keys.get("F"));
        assertEquals(Ids.command("goToSource"), keys.get("F3"));
        assertTrue(active.containsAll(List.of(Ids.DRAWING_CONTEXT, Ids.DESIGN_CONTEXT)), active::toString);
    }

    @Test
    void clicksSelectNetsInTheTableAndTheSelectionService() {
        Ui.click(canvas, bench.pixel(40, 12), SWT.NONE);
        assertEquals("tee", bench.table().getSelection()[0].getText());
        assertEquals("[tee]", String.valueOf(bench.page().getSelection()));

        Ui.click(canvas, bench.pixel(60, 42), SWT.MOD1);
        assertEquals(List.of("tee", "data[3]"), bench.selected());
        Ui.click(canvas, bench.pixel(90, 20), SWT.NONE);
        assertEquals(0, bench.table().getSelectionCount());
    }

    @Test
    void zoomToSelectionCentresTheNetAndEscapeLetsGoOfIt() {
        double whole = canvas.viewport().scale();
        bench.select("tee");
        bench.run("zoomToSelection");
        assertEquals(32, canvas.viewport().centerX(), 1e-9);
        assertEquals(27, canvas.viewport().centerY(), 1e-9);
        assertTrue(canvas.viewport().scale() > 2 * whole);

        Ui.press(canvas, SWT.ESC, SWT.NONE);
        assertEquals(List.of(), bench.selected());
    }

    @Test
    void aNetSelectedOutOfSightIsBroughtIntoIt() {
        Ui.wheel(canvas, bench.pixel(95, 95), 40);
        bench.select("tee");

        assertTrue(canvas.viewport().contains(13, 12) && canvas.viewport().contains(51, 42));
    }

    @Test
    void clickingANetThatIsCutOffLeavesTheViewportAlone() {
        Ui.wheel(canvas, bench.pixel(40, 12), 30);
        Viewport view = canvas.viewport();
        Ui.click(canvas, bench.pixel(40, 12), SWT.NONE);

        assertEquals(List.of("tee"), bench.selected());
        assertEquals(view, canvas.viewport());
    }

    @Test
    void hoveringNamesThePinItsNetAndItsLengths() {
        Point pin = bench.pixel(51, 12);
        HoverCard card = canvas.describe(pin.x, pin.y).orElseThrow();
        assertEquals("u2/A on tee", card.title());
        assertEquals(String.join(Texts.DOT, "3 pins", "MST 86.00 \u00b5m", "Steiner 68.00 \u00b5m"), card.details());

        long plain = Ui.pixelsOf(canvas, canvas.palette().grid());
        Ui.mouse(canvas, SWT.MouseHover, pin, SWT.NONE);
        assertTrue(Ui.pixelsOf(canvas, canvas.palette().grid()) > plain, "the card has a border");
        Ui.mouse(canvas, SWT.MouseMove, bench.pixel(50.5, 50.5), SWT.NONE);
        Ui.assertSays(bench.root(Ids.ESTIMATE_VIEW), "x 50.");
    }

    @Test
    void sideBySideShowsTheSelectedNetInTwoPanes() {
        bench.select("tee");
        bench.run("sideBySide");
        int pane = canvas.viewport().width();
        assertEquals(canvas.getClientArea().width / 2, pane);

        Point junction = bench.pixel(31, 27);
        Frame frame = canvas.frame().orElseThrow();
        assertEquals(
                0, frame.hit(canvas.viewport(), junction.x + pane, junction.y).net());
        bench.select();
        assertEquals(canvas.getClientArea().width, canvas.viewport().width());
    }

    @Test
    void routedWiresAreOverlaidAndCanBeClicked() throws CoreException {
        bench.open(bench.write("routed.def", Tiny.ROUTED));
        assertEquals(0, Ui.pixelsOf(canvas, canvas.palette().routed()));
        bench.run("showRouted");
        assertTrue(Ui.pixelsOf(canvas, canvas.palette().routed()) > 0);

        Ui.click(canvas, bench.pixel(60, 95), SWT.NONE);
        assertEquals(List.of("data[3]"), bench.selected());
    }

    @Test
    void clickingABinOfTheHeatMapListsItsNets() {
        bench.run("showHeat");
        assertTrue(canvas.options().map().orElseThrow().scale().title().endsWith("\u00b5m/\u00b5m\u00b2"));
        Ui.click(canvas, bench.pixel(65, 65), SWT.NONE);
        assertEquals(List.of("data[3]"), Ui.column(bench.table(), 0));
        Ui.assertSays(bench.root(Ids.NETS_VIEW), "1 net in the bin at");

        bench.choose("heatDirection", "vertical");
        assertTrue(canvas.options().map().orElseThrow().scale().title().startsWith("Vertical"));
        Ui.press(canvas, SWT.ESC, SWT.NONE);
        assertEquals(3, bench.table().getItemCount());
    }
}

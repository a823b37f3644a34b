package org.steinwire.ui.internal.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;

class StartTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void theExampleWizardCreatesTheSampleAndShowsIt() throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWizard wizard =
                workbench.getNewWizardRegistry().findWizard(Ids.EXAMPLE_WIZARD).createWizard();
        wizard.init(workbench, StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(bench.window().getShell(), wizard);
        dialog.create();
        Text name = Ui.first(wizard.getStartingPage().getControl(), Text.class);
        name.setText("chip");
        assertFalse(wizard.canFinish(), "that project exists");
        name.setText("mine");
        wizard.performFinish();
        dialog.close();
        Ui.settle();

        assertTrue(bench.model().file().orElseThrow().endsWith("mine/sample.def"));
        assertEquals(List.of(), bench.model().loaded().orElseThrow().analysis().warnings());
    }

    @Test
    void theUsersChangesToTheSampleAreKept() throws IOException {
        Path design = SampleProject.create(SampleProject.usual());
        Files.writeString(design, Tiny.DEF);
        Launch.show(bench.window(), "");
        Ui.settle();

        assertEquals("tiny", bench.estimate().design().name());
    }

    @Test
    void aRelaunchKeepsTheRestoredDesign() {
        bench.openTiny();
        bench.closeViews();

        Launch.show(bench.window(), "");
        Ui.settle();

        assertEquals("tiny", bench.estimate().design().name());
    }

    @Test
    void theHelpKeyIsTakenAndNoOther() {
        bench.openTiny();
        AtomicInteger requests = new AtomicInteger();
        HelpKey key = new HelpKey(bench.canvas().getDisplay(), requests::incrementAndGet);
        key.install();
        try {
            Ui.press(bench.canvas(), SWT.ARROW_UP, SWT.NONE);
            bench.canvas().notifyListeners(SWT.Help, new Event());
            assertEquals(1, requests.get());

            Ui.press(bench.canvas(), SWT.F1, SWT.NONE);
            assertEquals(Util.isGtk() ? 2 : 1, requests.get());
        } finally {
            key.display().removeFilter(SWT.Help, key);
            key.display().removeFilter(SWT.KeyDown, key);
        }
    }

    @Test
    void aScreenshotIsSavedAndTheTotalsArePrinted() {
        takeScreenshot(bench.path("tiny.def"));

        assertEquals(
                List.of("nets 3", "pins 7", "hpwl 228", "mst 246", "steiner 228", "unit um"),
                out.toString(StandardCharsets.UTF_8).lines().toList());
        assertTrue(new ImageData(bench.path("picture.png").toString()).width > 500);
    }

    @Test
    void aBrokenFileGivesItsLineAndNoPicture() throws CoreException {
        Path broken = bench.write("broken.def", Tiny.BROKEN);
        takeScreenshot(broken);

        assertTrue(err.toString(StandardCharsets.UTF_8).startsWith(broken + ":7: "), err::toString);
        assertEquals(0, out.size());
        assertFalse(Files.exists(bench.path("picture.png")));
    }

    @Test
    void thePreferencePageChoosesTheMetricUnlessTheSettingsDo() throws CoreException {
        bench.write("steinwire.properties", "solver = ndd\n");
        bench.openTiny();
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(
                bench.window().getShell(), Ids.PLUGIN + ".preferences", null, null);
        PreferencePage page = (PreferencePage) dialog.getSelectedPage();
        Ui.all(page.getControl(), Combo.class).forEach(combo -> {
            combo.select(1);
            combo.notifyListeners(SWT.Selection, new Event());
        });
        page.performOk();
        dialog.close();
        Ui.settle();

        assertEquals(Metric.EUCLIDEAN, bench.estimate().metric());
        assertEquals(Solver.NDD, bench.estimate().solver());
    }

    @Test
    void thePreferencesThatVersion1StoredOpen() throws IOException {
        Properties stored = new Properties();
        try (InputStream in = getClass().getResourceAsStream("preferences-1.0.prefs")) {
            stored.load(in);
        }
        stored.remove("eclipse.preferences.version");
        stored.stringPropertyNames()
                .forEach(key ->
                        InstanceScope.INSTANCE.getNode("org.steinwire.ui").put(key, stored.getProperty(key)));
        bench.openTiny();

        assertEquals(Metric.EUCLIDEAN, bench.estimate().metric());
        assertEquals(Solver.BEASLEY, bench.estimate().solver());
        assertFalse(bench.canvas().options().labels());
        assertFalse(Preferences.store().getBoolean(Preferences.REFRESH));
    }

    @Test
    void everyClassAndIconThatThePluginNamesExists() throws IOException, ClassNotFoundException {
        Bundle bundle = FrameworkUtil.getBundle(Launch.class);
        String xml;
        try (InputStream in = bundle.getEntry("plugin.xml").openStream()) {
            xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        for (MatchResult name : Pattern.compile("org\\.steinwire\\.ui\\.internal[\\w.]+")
                .matcher(xml)
                .results()
                .toList()) {
            assertTrue(Modifier.isPublic(bundle.loadClass(name.group()).getModifiers()), name.group());
        }
        Pattern.compile("icons/[\\w.-]+")
                .matcher(xml)
                .results()
                .forEach(icon -> assertNotNull(bundle.getEntry(icon.group()), icon.group()));
    }

    private void takeScreenshot(Path design) {
        AtomicBoolean done = new AtomicBoolean();
        Launch.show(bench.window(), design.toString());
        new Screenshot(
                        bench.window(),
                        bench.path("picture.png"),
                        new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8))
                .take(() -> done.set(true));
        Ui.await("the screenshot is done", done::get);
    }
}

package org.steinwire.ui.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.nets.Captions;
import org.steinwire.analysis.internal.run.Comparison;
import org.steinwire.analysis.internal.settings.Settings;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.layout.LayoutException;
import org.steinwire.layout.Progress;
import org.steinwire.ui.internal.Background;
import org.steinwire.ui.internal.Commands;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.part.Placeholder;
import org.steinwire.ui.internal.part.Texts;

/** The Wire Comparison view. It reads and solves its two files in a job, apart from the window's design. */
public final class ComparisonView extends ViewPart {
    private static final String BEFORE = "before";
    private static final String AFTER = "after";
    private static final String CHOOSE = "<a href=\"compare\">Choose two placements</a>";
    private static final String AGAIN = "<a href=\"retry\">Try again</a>" + Texts.GAP + CHOOSE;

    private final Background comparing = Background.visible("Comparing placements");
    private final StackLayout pages = new StackLayout();
    /** The earlier file and the later one, or nothing. */
    private List<Path> files = List.of();

    private Placeholder placeholder;
    private Composite result;
    private CLabel heading;
    private Label findings;
    private ComparisonPanel panel;

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        if (memento != null && memento.getString(BEFORE) != null && memento.getString(AFTER) != null) {
            files = List.of(Path.of(memento.getString(BEFORE)), Path.of(memento.getString(AFTER)));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        root.setLayout(pages);
        root.addListener(SWT.Dispose, event -> comparing.cancel());
        placeholder = new Placeholder(root, this::followLink);
        result = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(result);
        heading = new CLabel(result, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(heading);
        Link links = new Link(result, SWT.NONE);
        links.setText("<a href=\"swap\">Swap</a>" + Texts.GAP + "<a href=\"retry\">Refresh</a>" + Texts.GAP);
        links.addListener(SWT.Selection, event -> followLink(event.text));
        findings = new Label(result, SWT.WRAP);
        panel = new ComparisonPanel(result);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(panel);
        comparing.onCancel(() -> say("The comparison was cancelled.", AGAIN));
        Commands.handle(getSite(), IWorkbenchCommandConstants.FILE_REFRESH, this::refresh);
        refresh();
    }

    @Override
    public void setFocus() {
        (pages.topControl == result ? panel : placeholder).setFocus();
    }

    @Override
    public void saveState(IMemento state) {
        if (!files.isEmpty()) {
            state.putString(BEFORE, files.get(0).toString());
            state.putString(AFTER, files.get(1).toString());
        }
    }

    /** Adapts to the control that holds the whole view. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class && result != null ? type.cast(result.getParent()) : super.getAdapter(type);
    }

    void compare(Path before, Path after) {
        files = List.of(before, after);
        refresh();
    }

    private void refresh() {
        if (files.isEmpty()) {
            say("Select two layout files, and choose Compare With > Each Other's Wire Length.", CHOOSE);
            return;
        }
        Path before = files.get(0);
        Path after = files.get(1);
        say(
                "Comparing " + before.getFileName() + " with " + after.getFileName() + "\u2026",
                "<a href=\"cancel\">Cancel</a>");
        comparing.replace(progress -> work(before, after, progress), Runnable::run);
    }

    /** Runs in the job, and returns what the UI thread does with the outcome. */
    private Runnable work(Path before, Path after, Progress progress) {
        try {
            Comparison comparison =
                    Comparison.of(Preferences.analyzer(Settings.NONE), before, after, List.of(), progress);
            String notes = notes(comparison);
            return () -> show(comparison.diff(), notes);
        } catch (LayoutException broken) {
            return () -> say(Texts.describe(broken.diagnostic()), AGAIN);
        } catch (OutOfMemoryError full) {
            return () -> say("There is not enough memory for both designs; raise -Xmx in eclipse.ini.", AGAIN);
        }
    }

    private void show(Diff diff, String notes) {
        // Two runs often give one file name, and differ in their folders.
        boolean sameName = files.get(0).getFileName().equals(files.get(1).getFileName());
        List<String> names = files.stream()
                .map(file -> (sameName ? file : file.getFileName()).toString())
                .toList();
        heading.setText(Texts.plain("Before: " + names.get(0) + Texts.DOT + "After: " + names.get(1) + Texts.DOT
                + Captions.method(diff.after())));
        findings.setText(Texts.plain(notes));
        findings.setVisible(!notes.isEmpty());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .indent(4, 0)
                .hint(0, SWT.DEFAULT)
                .exclude(notes.isEmpty())
                .applyTo(findings);
        turnTo(result);
        result.layout();
        panel.show(diff);
    }

    /** The first few warnings and exceeded budgets, a line each. */
    private static String notes(Comparison comparison) {
        int most = 4;
        List<String> lines = Stream.concat(
                        comparison.warnings().stream().map(warning -> "Warning: " + Texts.describe(warning)),
                        comparison.offences().stream().map(offence -> "Over budget: " + Texts.describe(offence)))
                .toList();
        String more = lines.size() > most ? "\nand " + Figures.count(lines.size() - most) + " more" : "";
        return lines.stream().limit(most).collect(Collectors.joining("\n")) + more;
    }

    private void say(String message, String links) {
        panel.clear();
        placeholder.show(message, links);
        turnTo(placeholder);
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        page.getParent().layout();
    }

    private void followLink(String link) {
        switch (link) {
            case "swap" -> compare(files.get(1), files.get(0));
            case "retry" -> refresh();
            case "cancel" -> {
                comparing.cancel();
                say("The comparison was cancelled.", AGAIN);
            }
            default -> Commands.run(getSite(), link);
        }
    }
}

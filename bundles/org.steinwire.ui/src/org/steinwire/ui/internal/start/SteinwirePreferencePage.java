package org.steinwire.ui.internal.start;

import java.util.Arrays;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.solver.Metric;
import org.steinwire.solver.Solver;
import org.steinwire.ui.internal.Preferences;

/** Window &gt; Preferences &gt; Steinwire. */
public final class SteinwirePreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SteinwirePreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("The metric and the solver hold for designs whose steinwire.properties does not choose them.");
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(new ComboFieldEditor(Preferences.METRIC, "&Metric:", choices(Metric.values()), parent));
        addField(new ComboFieldEditor(Preferences.SOLVER, "&Solver:", choices(Solver.values()), parent));
        addField(new BooleanFieldEditor(
                Preferences.LABELS, "Write names and &lengths in the drawing where they fit", parent));
        addField(new BooleanFieldEditor(Preferences.REFRESH, "&Refresh the estimate when its files change", parent));
    }

    private static String[][] choices(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(Keys::of)
                .map(key -> new String[] {key, key})
                .toArray(String[][]::new);
    }
}

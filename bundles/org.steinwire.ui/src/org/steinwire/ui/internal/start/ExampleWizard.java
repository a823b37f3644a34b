package org.steinwire.ui.internal.start;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** File &gt; New &gt; Example: asks for a project's name, and fills the project with the sample. */
public final class ExampleWizard extends Wizard implements INewWizard, IExecutableExtension {
    private final NamePage page = new NamePage();
    private IWorkbenchWindow window;
    private IConfigurationElement extension;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        extension = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        setWindowTitle("New Example");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        BasicNewProjectResourceWizard.updatePerspective(extension);
        SampleProject.open(window, ResourcesPlugin.getWorkspace().getRoot().getProject(page.name.getText()));
        return true;
    }

    private static final class NamePage extends WizardPage {
        private Text name;

        NamePage() {
            super("name", "Steinwire Sample Design", null);
            setDescription("Create a project with a small placed design and its cell library.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite fields = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(fields);
            new Label(fields, SWT.NONE).setText("&Project name:");
            name = new Text(fields, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            name.addListener(SWT.Modify, event -> validate());
            String free = SampleProject.NAME;
            for (int copy = 2;
                    ResourcesPlugin.getWorkspace().getRoot().getProject(free).exists();
                    copy++) {
                free = SampleProject.NAME + "-" + copy;
            }
            name.setText(free);
            setControl(fields);
        }

        private void validate() {
            IWorkspace workspace = ResourcesPlugin.getWorkspace();
            IStatus valid = workspace.validateName(name.getText(), IResource.PROJECT);
            boolean taken = valid.isOK()
                    && workspace.getRoot().getProject(name.getText()).exists();
            setErrorMessage(
                    taken
                            ? "The workspace already has a project of that name."
                            : valid.isOK() ? null : valid.getMessage());
            setPageComplete(getErrorMessage() == null);
        }
    }
}

package org.steinwire.ui.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.columns.NetColumn;
import org.steinwire.analysis.internal.columns.NetTable;
import org.steinwire.analysis.internal.columns.Quantity;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.layout.Design;

/** A net as an element of a workbench selection. The Properties view shows its figures. */
public record Net(Estimate estimate, int index) implements IPropertySource {
    private static final String OPTIMAL = "Optimal";
    private static final String SOURCE = "Source";

    public String name() {
        return estimate.design().netName(index);
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return properties().keySet().stream().map(Net::describe).toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public String getPropertyValue(Object id) {
        return properties().get(id);
    }

    private Map<String, String> properties() {
        Design design = estimate.design();
        Map<String, String> properties = new LinkedHashMap<>();
        NetTable table = NetTable.of(estimate);
        for (NetColumn column : table.usualAnd(List.of())) {
            String text = column.text(table, index);
            boolean hasUnit = isLength(column) && !text.isEmpty();
            properties.put(column.title(), hasUnit ? text + " " + Figures.unit(design.unit()) : text);
        }
        properties.put(OPTIMAL, estimate.isOptimal(index) ? "proven" : "not proven");
        properties.put(SOURCE, design.netFile().getFileName() + ":" + design.netLine(index));
        return properties;
    }

    /** Whether a column's figures are in the design's unit. */
    public static boolean isLength(NetColumn column) {
        return column.quantity() == Quantity.LENGTH;
    }

    private static IPropertyDescriptor describe(String property) {
        return new PropertyDescriptor(property, property);
    }

    @Override
    public Object getEditableValue() {
        return name();
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // Every property is read-only.
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        // Every property is read-only.
    }

    @Override
    public String toString() {
        return name();
    }
}

package org.steinwire.ui.internal.model;

import java.util.List;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;

/** An element of a workbench selection, whose figures the Properties view shows. */
interface ReadOnlyProperties extends IPropertySource {
    /** One line of the view. It is its own id. */
    record Property(String category, String name, String value) {}

    List<Property> properties();

    @Override
    default IPropertyDescriptor[] getPropertyDescriptors() {
        return properties().stream()
                .map(property -> {
                    PropertyDescriptor descriptor = new PropertyDescriptor(property, property.name());
                    descriptor.setCategory(property.category().isEmpty() ? null : property.category());
                    return descriptor;
                })
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    default String getPropertyValue(Object id) {
        return ((Property) id).value();
    }

    @Override
    default Object getEditableValue() {
        return toString();
    }

    @Override
    default boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    default void resetPropertyValue(Object id) {
        // Every property is read-only.
    }

    @Override
    default void setPropertyValue(Object id, Object value) {
        // Every property is read-only.
    }
}

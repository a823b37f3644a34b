package org.steinwire.ui.internal.nets;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IMemento;
import org.steinwire.analysis.internal.columns.NetColumn;
import org.steinwire.analysis.internal.columns.NetTable;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.layout.Design;
import org.steinwire.ui.internal.Preferences;
import org.steinwire.ui.internal.model.Net;
import org.steinwire.ui.internal.part.Texts;

/** The table's columns, their widths, and which of them orders the rows. */
final class NetColumns {
    private static final String SORT = "sort";
    private static final String DESCENDING = "descending";
    private static final String WIDTHS = "widths";
    /** GTK complains about a narrower header. */
    private static final int FILLER_WIDTH = 12;

    private final Table table;
    private final Runnable onSort;
    private final Map<NetColumn, Integer> widths = new EnumMap<>(NetColumn.class);
    private List<NetColumn> shown = List.of();
    private NetColumn order;
    private boolean descending;

    NetColumns(Table table, IMemento savedState, Runnable onSort) {
        this.table = table;
        this.onSort = onSort;
        order = Preferences.parse(NetColumn.class, savedState.getString(SORT)).orElse(NetColumn.STEINER);
        descending = !Boolean.FALSE.equals(savedState.getBoolean(DESCENDING));
        IMemento saved = savedState.getChild(WIDTHS);
        PixelConverter font = new PixelConverter(table);
        for (NetColumn column : NetColumn.values()) {
            Integer width = saved == null ? null : saved.getInteger(Keys.of(column));
            widths.put(
                    column, width != null && width > 0 ? width : font.convertWidthInCharsToPixels(characters(column)));
        }
    }

    List<NetColumn> shown() {
        return shown;
    }

    NetColumn order() {
        return order;
    }

    boolean isDescending() {
        return descending;
    }

    /** Sets up the columns that this design has figures for. */
    void showFor(NetTable source) {
        Design design = source.design();
        if (!shown.equals(source.usualAnd(List.of()))) {
            shown = source.usualAnd(List.of());
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            shown.forEach(this::create);
            // GTK stretches the last column, which would carry its figures far from their neighbours.
            new TableColumn(table, SWT.NONE).setWidth(FILLER_WIDTH);
        }
        for (int i = 0; i < shown.size(); i++) {
            NetColumn column = shown.get(i);
            boolean hasUnit = Net.isLength(column) && !"units".equals(design.unit());
            table.getColumn(i)
                    .setText(column.title() + (hasUnit ? ", " + Texts.plain(Figures.unit(design.unit())) : ""));
        }
        sortBy(shown.contains(order) ? order : NetColumn.STEINER, descending);
    }

    void save(IMemento state) {
        state.putString(SORT, Keys.of(order));
        state.putBoolean(DESCENDING, descending);
        IMemento saved = state.createChild(WIDTHS);
        widths.forEach((column, width) -> saved.putInteger(Keys.of(column), width));
    }

    private void create(NetColumn column) {
        TableColumn widget = new TableColumn(table, column == NetColumn.NAME ? SWT.LEFT : SWT.RIGHT);
        widget.setWidth(widths.get(column));
        widget.setToolTipText(column.meaning());
        widget.addListener(SWT.Resize, event -> widths.put(column, widget.getWidth()));
        widget.addListener(SWT.Selection, event -> {
            sortBy(column, column == order ? !descending : column != NetColumn.NAME);
            onSort.run();
        });
    }

    private void sortBy(NetColumn column, boolean largestFirst) {
        order = column;
        descending = largestFirst;
        table.setSortColumn(table.getColumn(shown.indexOf(column)));
        table.setSortDirection(largestFirst ? SWT.DOWN : SWT.UP);
    }

    /** Room for a column's usual figures, and for its title with the sort arrow. */
    private static int characters(NetColumn column) {
        return column == NetColumn.NAME ? 22 : column == NetColumn.PINS ? 9 : Net.isLength(column) ? 16 : 11;
    }
}

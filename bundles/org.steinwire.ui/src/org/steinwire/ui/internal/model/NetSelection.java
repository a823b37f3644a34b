package org.steinwire.ui.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.steinwire.analysis.Estimate;

/** The selected nets of a window's design. Every view gives this one provider to the workbench's selection service. */
public final class NetSelection implements ISelectionProvider {
    /** Other plug-ins walk a selection on the UI thread, so they are told of no more nets than this. */
    private static final int MOST_PUBLISHED = 16;

    private static final int[] NONE = {};

    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private final Runnable onChange;
    private volatile Chosen chosen = new Chosen(Optional.empty(), NONE);

    private record Chosen(Optional<Estimate> estimate, int[] nets) {}

    NetSelection(Runnable onChange) {
        this.onChange = onChange;
    }

    /** The selected nets in ascending order. The array is replaced, never changed, and callers must not change it. */
    public int[] nets() {
        return chosen.nets();
    }

    public boolean contains(int net) {
        return Arrays.binarySearch(nets(), net) >= 0;
    }

    /** The selected net, if there is exactly one. */
    public Optional<Net> single() {
        return chosen.estimate().filter(estimate -> nets().length == 1).map(estimate -> new Net(estimate, nets()[0]));
    }

    public void select(int... nets) {
        // A bit set orders a million nets far sooner than a sort.
        BitSet set = new BitSet();
        Arrays.stream(nets).forEach(set::set);
        int[] ordered = new int[set.cardinality()];
        Arrays.setAll(ordered, i -> set.nextSetBit(i == 0 ? 0 : ordered[i - 1] + 1));
        if (!Arrays.equals(ordered, nets())) {
            chosen = new Chosen(chosen.estimate(), ordered);
            onChange.run();
            publish();
        }
    }

    public void toggle(int net) {
        IntStream now = Arrays.stream(nets());
        select((contains(net) ? now.filter(other -> other != net) : IntStream.concat(now, IntStream.of(net)))
                .toArray());
    }

    /** The names of the selected nets. Any thread may ask. */
    public Stream<String> names() {
        Chosen now = chosen;
        return Arrays.stream(now.nets())
                .mapToObj(net -> now.estimate().orElseThrow().design().netName(net));
    }

    /** Moves to another estimate and its nets, in ascending order. The caller publishes that when it is ready. */
    void rebase(Optional<Estimate> estimate, int[] nets) {
        chosen = new Chosen(estimate, nets);
    }

    /** Tells the selection service. */
    void publish() {
        SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
        listeners.forEach(listener -> listener.selectionChanged(event));
    }

    @Override
    public IStructuredSelection getSelection() {
        return new StructuredSelection(Arrays.stream(nets())
                .limit(MOST_PUBLISHED)
                .mapToObj(net -> new Net(chosen.estimate().orElseThrow(), net))
                .toList());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection elements) {
            select(Arrays.stream(elements.toArray())
                    .filter(element ->
                            element instanceof Net net && chosen.estimate().equals(Optional.of(net.estimate())))
                    .mapToInt(element -> ((Net) element).index())
                    .toArray());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}

package org.steinwire.layout.internal.lef;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.steinwire.layout.internal.model.IntColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.RectVisitor;
import org.steinwire.layout.internal.tech.Rects;
import org.steinwire.layout.internal.tech.RoutingLayer;
import org.steinwire.layout.internal.text.Slice;

/**
 * The layers, vias and sites of all of a design's LEF files.
 *
 * <p>Cell libraries often repeat a few layers. So that the files' order does not matter, the one with the most routing
 * layers speaks first, and the others only add what it lacks.
 */
public final class Technology {
    /** Stands for the index of a cut, well or other layer that carries no wires. */
    private static final int NOT_ROUTING = -2;

    private final List<RoutingLayer> layers = new ArrayList<>();
    private final Catalogue<Integer> indices = new Catalogue<>();
    private final Catalogue<LefPoint> sites = new Catalogue<>();
    private final NameTable askedLayers = new NameTable();
    private final IntColumn askedIndices = new IntColumn();
    private final NameTable viaNames = new NameTable();
    private final List<Rects> vias = new ArrayList<>();

    Technology(List<TechnologyFile> unordered) {
        Map<String, LayerDefinition> stack = new LinkedHashMap<>();
        Map<String, ViaDefinition> definitions = new LinkedHashMap<>();
        List<TechnologyFile> files = new ArrayList<>(unordered);
        files.sort(Comparator.comparingLong(TechnologyFile::routingLayerCount)
                .reversed()
                .thenComparing(file -> file.fileName));
        for (TechnologyFile file : files) {
            file.layers.stream()
                    .filter(layer -> !layer.type.isEmpty())
                    .forEach(layer -> stack.putIfAbsent(layer.name, layer));
            file.vias.forEach(definitions::putIfAbsent);
            file.sites.forEach(sites::add);
        }
        List<LayerDefinition> routing = new ArrayList<>();
        Map<Integer, Double> resistanceAbove = new HashMap<>();
        for (LayerDefinition layer : stack.values()) {
            indices.add(layer.name, layer.isRouting() ? routing.size() : NOT_ROUTING);
            if (layer.isRouting()) {
                routing.add(layer);
            } else if (layer.type.equals("CUT") && layer.resistance > 0) {
                resistanceAbove.putIfAbsent(routing.size() - 1, layer.resistance);
            }
        }
        definitions.forEach((name, via) -> defineVia(Slice.of(name), via));
        definitions.values().stream()
                .filter(via -> via.resistance > 0)
                .sorted(Comparator.comparing(via -> !via.isDefault))
                .forEach(via -> resistanceAbove.putIfAbsent(lowestLayer(via), via.resistance));
        for (LayerDefinition layer : routing) {
            int index = layers.size();
            boolean crosses = index == 0 || !layers.get(index - 1).isHorizontal();
            double via = index + 1 < routing.size() ? resistanceAbove.getOrDefault(index, Double.NaN) : Double.NaN;
            layers.add(layer.toRoutingLayer(crosses, via));
        }
    }

    /** A visitor that passes on all but the rectangles on cut, well and other layers that carry no wires. */
    public static RectVisitor metalOnly(RectVisitor target) {
        return (layer, minX, minY, maxX, maxY) -> {
            if (layer != NOT_ROUTING) {
                target.visit(layer, minX, minY, maxX, maxY);
            }
        };
    }

    /** The routing layers, from the bottom up. */
    public List<RoutingLayer> layers() {
        return List.copyOf(layers);
    }

    /** The layer's index. It is negative for an unknown layer, and for one that {@link #metalOnly} drops. */
    public int layer(Slice name) {
        int asked = askedLayers.intern(name);
        if (asked == askedIndices.size()) {
            askedIndices.add(indices.find(name.toString()).orElse(RoutingLayer.UNKNOWN));
        }
        return askedIndices.get(asked);
    }

    /** The site's width and height. */
    public Optional<LefPoint> site(String name) {
        return sites.find(name);
    }

    /** The via's extent on each of its routing layers; none if it is not defined. */
    public Rects via(Slice name) {
        int via = viaNames.find(name);
        return via == NameTable.ABSENT ? Rects.NONE : vias.get(via);
    }

    /** A design's own via replaces a library's of the same name. */
    public void defineVia(Slice name, ViaDefinition definition) {
        int via = viaNames.intern(name);
        if (via == vias.size()) {
            vias.add(Rects.NONE);
        }
        vias.set(via, definition.shapes(this));
    }

    /** The lower of the via's two routing layers; negative if it has fewer, as a contact does. */
    private int lowestLayer(ViaDefinition via) {
        int[] metals = via.layers()
                .mapToInt(name -> layer(Slice.of(name)))
                .filter(layer -> layer >= 0)
                .sorted()
                .toArray();
        return metals.length < 2 ? RoutingLayer.UNKNOWN : metals[0];
    }
}

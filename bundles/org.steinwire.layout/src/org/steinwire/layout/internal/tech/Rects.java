package org.steinwire.layout.internal.tech;

import java.util.Arrays;
import org.steinwire.layout.internal.text.Limit;

/** An immutable list of rectangles, each on a layer. They may overlap. */
public final class Rects {
    public static final Rects NONE = new Builder().build();

    private static final int FIELDS = 4;

    private final int[] layers;
    private final double[] edges;

    /** Collects the rectangles that it visits. Any two opposite corners will do. */
    public static final class Builder implements RectVisitor {
        private int[] layers = {};
        private double[] edges = {};
        private int size;

        @Override
        public void visit(int layer, double x1, double y1, double x2, double y2) {
            if (size == layers.length) {
                Limit.SHAPES.check(size + 1L);
                layers = Arrays.copyOf(layers, (int) Math.min(2L * size + 2, Limit.SHAPES.most()));
                edges = Arrays.copyOf(edges, FIELDS * layers.length);
            }
            edges[FIELDS * size] = Math.min(x1, x2);
            edges[FIELDS * size + 1] = Math.min(y1, y2);
            edges[FIELDS * size + 2] = Math.max(x1, x2);
            edges[FIELDS * size + 3] = Math.max(y1, y2);
            layers[size++] = layer;
        }

        public Rects build() {
            return new Rects(Arrays.copyOf(layers, size), Arrays.copyOf(edges, FIELDS * size));
        }
    }

    private Rects(int[] layers, double[] edges) {
        this.layers = layers;
        this.edges = edges;
    }

    public int size() {
        return layers.length;
    }

    /** The index among the routing layers, or {@link RoutingLayer#UNKNOWN}. */
    public int layer(int index) {
        return layers[index];
    }

    public double minX(int index) {
        return edges[FIELDS * index];
    }

    public double minY(int index) {
        return edges[FIELDS * index + 1];
    }

    public double maxX(int index) {
        return edges[FIELDS * index + 2];
    }

    public double maxY(int index) {
        return edges[FIELDS * index + 3];
    }

    public void forEach(RectVisitor visitor) {
        for (int i = 0; i < size(); i++) {
            visitor.visit(layers[i], minX(i), minY(i), maxX(i), maxY(i));
        }
    }

    /** Visits the rectangles as turned about (0, 0), and then moved by (x, y). */
    public void forEachPlaced(Orientation orientation, double x, double y, RectVisitor visitor) {
        for (int i = 0; i < size(); i++) {
            double x1 = x + orientation.x(minX(i), minY(i));
            double y1 = y + orientation.y(minX(i), minY(i));
            double x2 = x + orientation.x(maxX(i), maxY(i));
            double y2 = y + orientation.y(maxX(i), maxY(i));
            visitor.visit(layers[i], Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
        }
    }
}

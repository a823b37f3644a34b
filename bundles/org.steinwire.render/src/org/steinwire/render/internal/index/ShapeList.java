package org.steinwire.render.internal.index;

import java.util.Arrays;
import org.steinwire.solver.SteinerTree;

/** Shapes on their way into an index. Each has an owner: the net, pin or cell that it stands for. */
final class ShapeList {
    private final Square square;
    private final ShapeKind kind;
    private float[] coordinates;
    private int[] owners;
    private int size;

    ShapeList(Square square, ShapeKind kind, int expected) {
        this.square = square;
        this.kind = kind;
        this.owners = new int[Math.max(expected, 2)];
        this.coordinates = new float[owners.length * kind.stride()];
    }

    void addPoint(int owner, double x, double y) {
        int at = append(owner);
        coordinates[at] = (float) square.fractionX(x);
        coordinates[at + 1] = (float) square.fractionY(y);
    }

    /** Stores the left end first, so that two trees that share an edge also share its bend. */
    void add(int owner, double x1, double y1, double x2, double y2) {
        int at = append(owner);
        int first = x1 <= x2 ? at : at + 2;
        int second = x1 <= x2 ? at + 2 : at;
        coordinates[first] = (float) square.fractionX(x1);
        coordinates[first + 1] = (float) square.fractionY(y1);
        coordinates[second] = (float) square.fractionX(x2);
        coordinates[second + 1] = (float) square.fractionY(y2);
    }

    void addEdges(int owner, SteinerTree tree) {
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            add(owner, tree.x(parent), tree.y(parent), tree.x(node), tree.y(node));
        }
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int owner(int shape) {
        return owners[shape];
    }

    float[] coordinates() {
        return coordinates;
    }

    private int append(int owner) {
        if (size == owners.length) {
            owners = Arrays.copyOf(owners, size + size / 2);
            coordinates = Arrays.copyOf(coordinates, owners.length * kind.stride());
        }
        owners[size] = owner;
        return size++ * kind.stride();
    }
}

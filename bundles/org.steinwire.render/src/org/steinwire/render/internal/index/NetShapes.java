package org.steinwire.render.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.internal.work.NetTrees;
import org.steinwire.analysis.internal.work.Workers;
import org.steinwire.layout.Design;
import org.steinwire.layout.Progress;
import org.steinwire.solver.SteinerTree;

/** The shapes of some nets. Each kind is indexed when it is first drawn, because an overview needs only one. */
public final class NetShapes {
    private static final int NETS_PER_CHUNK = 2048;

    private final Design design;
    private final Square square;
    private final ShapeKind kind;
    private final int[] nets;
    private final Workers workers;
    private final Lazy<ShapeIndex> steiner;
    private final Lazy<ShapeIndex> steinerPoints;
    private final Lazy<ShapeIndex> pins;
    private final Lazy<ShapeIndex> spanning;
    private final Lazy<ShapeIndex> routed;

    /** What one pass over some Steiner trees gives. */
    private record Parts(ShapeList edges, ShapeList steinerPoints, ShapeList pins) {}

    private interface ChunkWork<T> {
        T run(int[] nets, BooleanSupplier cancelled);
    }

    /** Builds the Steiner trees, in parallel. */
    public NetShapes(Estimate estimate, int[] nets, NetTrees trees, Workers workers, Progress progress) {
        this.workers = workers;
        this.design = estimate.design();
        this.square = Square.around(design.bounds());
        this.kind = ShapeKind.ofWires(estimate.metric());
        this.nets = nets;
        List<Parts> parts = inChunks((chunk, cancelled) -> takeApart(chunk, trees.builder(cancelled)), progress);
        steiner = lazily(kind, parts.stream().map(Parts::edges).toList());
        steinerPoints =
                lazily(ShapeKind.POINT, parts.stream().map(Parts::steinerPoints).toList());
        pins = lazily(ShapeKind.POINT, parts.stream().map(Parts::pins).toList());
        spanning = new Lazy<>(() -> index(kind, (list, net) -> list.addEdges(net, trees.spanningTree(net))));
        routed = new Lazy<>(() -> index(
                ShapeKind.STRAIGHT,
                (list, net) -> design.forEachWire(net, (x1, y1, x2, y2) -> list.add(net, x1, y1, x2, y2))));
    }

    /** Wires, owned by their nets. */
    public ShapeIndex of(WireKind overlay) {
        return switch (overlay) {
            case MST -> spanning.get();
            case STEINER -> steiner.get();
            case ROUTED -> routed.get();
        };
    }

    /** Steiner points, owned by their nets. */
    public ShapeIndex steinerPoints() {
        return steinerPoints.get();
    }

    /** Pins, owned by their indexes in the design. */
    public ShapeIndex pins() {
        return pins.get();
    }

    private static Lazy<ShapeIndex> lazily(ShapeKind kind, List<ShapeList> lists) {
        return new Lazy<>(() -> new ShapeIndex(kind, lists));
    }

    private Parts takeApart(int[] chunk, IntFunction<SteinerTree> trees) {
        int pinCount = pinCount(chunk);
        Parts parts = new Parts(
                new ShapeList(square, kind, pinCount),
                new ShapeList(square, ShapeKind.POINT, pinCount / 4),
                new ShapeList(square, ShapeKind.POINT, pinCount));
        for (int net : chunk) {
            SteinerTree tree = trees.apply(net);
            parts.edges().addEdges(net, tree);
            for (int node = 0; node < tree.size(); node++) {
                if (tree.isSteiner(node)) {
                    parts.steinerPoints().addPoint(net, tree.x(node), tree.y(node));
                } else {
                    parts.pins().addPoint(design.firstPin(net) + tree.vertex(node), tree.x(node), tree.y(node));
                }
            }
        }
        return parts;
    }

    private ShapeIndex index(ShapeKind wireKind, ObjIntConsumer<ShapeList> addNet) {
        ChunkWork<ShapeList> collect = (chunk, cancelled) -> {
            ShapeList list = new ShapeList(square, wireKind, pinCount(chunk));
            for (int net : chunk) {
                addNet.accept(list, net);
            }
            return list;
        };
        return new ShapeIndex(wireKind, inChunks(collect, Progress.NONE));
    }

    private int pinCount(int[] chunk) {
        return Arrays.stream(chunk).map(design::pinCount).sum();
    }

    private <T> List<T> inChunks(ChunkWork<T> work, Progress progress) {
        AtomicReferenceArray<T> results =
                new AtomicReferenceArray<>((nets.length + NETS_PER_CHUNK - 1) / NETS_PER_CHUNK);
        workers.forEach(results.length(), progress, cancelled -> chunk -> {
            int start = chunk * NETS_PER_CHUNK;
            results.set(
                    chunk,
                    work.run(
                            Arrays.copyOfRange(nets, start, Math.min(nets.length, start + NETS_PER_CHUNK)), cancelled));
        });
        return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }
}

package org.steinwire.solver.internal.best.hypergraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds vertex sets that a fractional solution fills with more than a tree's worth of edges.
 *
 * <p>An edge that has k members in a set S uses k - 1 of the |S| - 1 links that a forest may have there. Call the sum
 * of the shares of a vertex's edges its load. No set is overfull just if, for every vertex v, the edges can carry all
 * of v's load and each other vertex's load less one, each edge up to its share. So the vertices pour their loads into
 * their edges one after another, along augmenting paths, and each then takes one unit back. Where a vertex gets stuck,
 * the vertices that its search reached are an overfull set.
 */
final class SubtourSeparator {
    /** Less than this is no share, flow or room. */
    private static final double EMPTY = 1e-9;

    /** Sets that are overfull by less are not worth a constraint. */
    private static final double SMALLEST_EXCESS = 1e-5;

    private static final int UNREACHED = -1;

    private final Hypergraph graph;
    private final double[] shares;
    private final double[] loads;

    /** An arc joins a vertex and one of its edges that has a share. Each edge's arcs are one range. */
    private final int[] firstArcOfEdge;

    private final int[] arcVertex;
    private final int[] arcEdge;
    private final int[] firstArcOfVertex;
    private final int[] nextArcOfVertex;
    private final double[] flow;
    private final double[] capacities;
    private final double[] room;

    /** The arc by which the search reached each vertex, and each edge. */
    private final int[] vertexVia;

    private final int[] edgeVia;
    private final int[] reached;
    private int reachedCount;
    private int lastStuck = UNREACHED;
    private final Set<BitSet> found = new LinkedHashSet<>();

    SubtourSeparator(Hypergraph graph, double[] shares) {
        this.graph = graph;
        this.shares = shares;
        firstArcOfEdge = new int[shares.length + 1];
        for (int edge = 0; edge < shares.length; edge++) {
            firstArcOfEdge[edge + 1] = firstArcOfEdge[edge] + (shares[edge] > EMPTY ? graph.members(edge).length : 0);
        }
        int arcs = firstArcOfEdge[shares.length];
        arcVertex = new int[arcs];
        arcEdge = new int[arcs];
        nextArcOfVertex = new int[arcs];
        flow = new double[arcs];
        firstArcOfVertex = unreached(graph.vertexCount());
        loads = new double[graph.vertexCount()];
        for (int edge = 0; edge < shares.length; edge++) {
            for (int arc = firstArcOfEdge[edge]; arc < firstArcOfEdge[edge + 1]; arc++) {
                int vertex = graph.members(edge)[arc - firstArcOfEdge[edge]];
                arcVertex[arc] = vertex;
                arcEdge[arc] = edge;
                nextArcOfVertex[arc] = firstArcOfVertex[vertex];
                firstArcOfVertex[vertex] = arc;
                loads[vertex] += shares[edge];
            }
        }
        capacities = shares.clone();
        room = new double[shares.length];
        vertexVia = unreached(graph.vertexCount());
        edgeVia = unreached(shares.length);
        reached = new int[graph.vertexCount()];
    }

    /** Some overfull sets; none only if there is none. */
    List<BitSet> overfullSets() {
        findPairs();
        findIslands();
        peel();
        pourAll(0, 1);
        if (lastStuck != UNREACHED) {
            pourAll(graph.vertexCount() - 1, -1);
            found.add(widestAround(lastStuck));
        }
        return new ArrayList<>(found);
    }

    /** Two vertices that are joined more than once: the commonest kind, and the cheapest constraint. */
    private void findPairs() {
        double[] together = new double[graph.vertexCount()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            Arrays.fill(together, 0, vertex, 0);
            for (int arc = firstArcOfVertex[vertex]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
                for (int other : graph.members(arcEdge[arc])) {
                    together[other] += shares[arcEdge[arc]];
                    if (other < vertex && together[other] > 1 + SMALLEST_EXCESS) {
                        BitSet pair = new BitSet();
                        pair.set(vertex);
                        pair.set(other);
                        found.add(pair);
                    }
                }
            }
        }
    }

    /** The links add up to a tree's, so if a component has no more than its own tree's, the rest is overfull. */
    private void findIslands() {
        Forest forest = new Forest(graph);
        for (int edge = 0; edge < shares.length; edge++) {
            if (shares[edge] > EMPTY) {
                forest.add(edge);
            }
        }
        if (forest.isSpanning()) {
            return;
        }
        double[] links = new double[graph.vertexCount()];
        for (int edge = 0; edge < shares.length; edge++) {
            links[forest.component(graph.members(edge)[0])] += shares[edge] * (graph.members(edge).length - 1);
        }
        for (int root = 0; root < links.length; root++) {
            if (forest.component(root) == root) {
                BitSet island = new BitSet();
                for (int vertex = 0; vertex < links.length; vertex++) {
                    island.set(vertex, forest.component(vertex) == root);
                }
                if (links[root] < island.cardinality() - SMALLEST_EXCESS) {
                    island.flip(0, links.length);
                }
                found.add(island);
            }
        }
    }

    /**
     * Leaving out a vertex whose load is 1 or less makes no set less overfull, and an edge with one member left links
     * nothing. Peeling both off leaves only the solution's cycles.
     */
    private void peel() {
        int[] membersLeft = new int[shares.length];
        Arrays.setAll(membersLeft, edge -> graph.members(edge).length);
        int[] stack = new int[loads.length];
        int size = 0;
        for (int vertex = 0; vertex < loads.length; vertex++) {
            if (!isLoaded(vertex)) {
                stack[size++] = vertex;
            }
        }
        while (size > 0) {
            for (int arc = firstArcOfVertex[stack[--size]]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
                int edge = arcEdge[arc];
                if (--membersLeft[edge] != 1) {
                    continue;
                }
                capacities[edge] = 0;
                for (int member : graph.members(edge)) {
                    boolean wasLoaded = isLoaded(member);
                    loads[member] -= shares[edge];
                    if (wasLoaded && !isLoaded(member)) {
                        stack[size++] = member;
                    }
                }
            }
        }
    }

    private boolean isLoaded(int vertex) {
        return loads[vertex] > 1 + EMPTY;
    }

    private void drain() {
        Arrays.fill(flow, 0);
        System.arraycopy(capacities, 0, room, 0, shares.length);
    }

    private void pourAll(int first, int step) {
        drain();
        for (int vertex = first; vertex >= 0 && vertex < loads.length; vertex += step) {
            if (isLoaded(vertex)) {
                boolean stuck = pour(vertex, loads[vertex]) > SMALLEST_EXCESS;
                if (stuck) {
                    BitSet set = new BitSet();
                    Arrays.stream(reached, 0, reachedCount).forEach(set::set);
                    found.add(set);
                    lastStuck = vertex;
                }
                takeBack(vertex, stuck ? loads[vertex] : 1);
            }
        }
    }

    /**
     * The largest of the most overfull sets that hold a vertex: all that cannot reach room once everything is poured.
     * Given only small sets, the relaxation can dodge for hundreds of rounds, moving its excess one vertex further.
     */
    private BitSet widestAround(int centre) {
        drain();
        for (int vertex = 0; vertex < loads.length; vertex++) {
            pour(vertex, vertex == centre ? loads[vertex] : loads[vertex] - 1);
        }
        BitSet set = new BitSet();
        for (int vertex = 0; vertex < loads.length; vertex++) {
            if (isLoaded(vertex) && !set.get(vertex) && searchForRoom(vertex) == UNREACHED) {
                Arrays.stream(reached, 0, reachedCount).forEach(set::set);
            }
        }
        addAttached(set);
        return set;
    }

    /** Adds each vertex that brings at least one whole link, as the peeled ones may. */
    private void addAttached(BitSet set) {
        double[] attachment = new double[loads.length];
        boolean[] touched = new boolean[shares.length];
        int[] queue = Arrays.copyOf(set.stream().toArray(), loads.length);
        int size = set.cardinality();
        for (int head = 0; head < size; head++) {
            for (int arc = firstArcOfVertex[queue[head]]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
                int edge = arcEdge[arc];
                if (touched[edge]) {
                    continue;
                }
                touched[edge] = true;
                for (int member : graph.members(edge)) {
                    attachment[member] += shares[edge];
                    if (attachment[member] > 1 - EMPTY && !set.get(member)) {
                        set.set(member);
                        queue[size++] = member;
                    }
                }
            }
        }
    }

    /** Pours from a vertex, and returns what finds no room. */
    private double pour(int vertex, double load) {
        double left = load;
        while (left > EMPTY) {
            int edge = searchForRoom(vertex);
            if (edge == UNREACHED) {
                break;
            }
            double amount = Math.min(left, room[edge]);
            for (int v = arcVertex[edgeVia[edge]]; v != vertex; v = arcVertex[edgeVia[arcEdge[vertexVia[v]]]]) {
                amount = Math.min(amount, flow[vertexVia[v]]);
            }
            room[edge] -= amount;
            flow[edgeVia[edge]] += amount;
            for (int v = arcVertex[edgeVia[edge]]; v != vertex; v = arcVertex[edgeVia[arcEdge[vertexVia[v]]]]) {
                flow[vertexVia[v]] -= amount;
                flow[edgeVia[arcEdge[vertexVia[v]]]] += amount;
            }
            left -= amount;
        }
        return left;
    }

    /** Breadth first, into any edge and out of it against the flow, up to an edge with room. */
    private int searchForRoom(int start) {
        forgetSearch();
        reached[reachedCount++] = start;
        for (int head = 0; head < reachedCount; head++) {
            for (int arc = firstArcOfVertex[reached[head]]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
                int edge = arcEdge[arc];
                if (edgeVia[edge] != UNREACHED) {
                    continue;
                }
                edgeVia[edge] = arc;
                if (room[edge] > EMPTY) {
                    return edge;
                }
                for (int back = firstArcOfEdge[edge]; back < firstArcOfEdge[edge + 1]; back++) {
                    int vertex = arcVertex[back];
                    if (flow[back] > EMPTY && vertex != start && vertexVia[vertex] == UNREACHED) {
                        vertexVia[vertex] = back;
                        reached[reachedCount++] = vertex;
                    }
                }
            }
        }
        return UNREACHED;
    }

    private void forgetSearch() {
        while (reachedCount > 0) {
            int vertex = reached[--reachedCount];
            vertexVia[vertex] = UNREACHED;
            for (int arc = firstArcOfVertex[vertex]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
                edgeVia[arcEdge[arc]] = UNREACHED;
            }
        }
    }

    private void takeBack(int vertex, double amount) {
        double left = amount;
        for (int arc = firstArcOfVertex[vertex]; arc != UNREACHED; arc = nextArcOfVertex[arc]) {
            double taken = Math.min(left, flow[arc]);
            flow[arc] -= taken;
            room[arcEdge[arc]] += taken;
            left -= taken;
        }
    }

    private static int[] unreached(int count) {
        int[] array = new int[count];
        Arrays.fill(array, UNREACHED);
        return array;
    }
}

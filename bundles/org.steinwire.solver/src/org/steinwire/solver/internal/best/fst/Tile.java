package org.steinwire.solver.internal.best.fst;

import java.util.Arrays;
import org.steinwire.solver.internal.geometry.Geometry;
import org.steinwire.solver.internal.geometry.Tolerance;

/**
 * A few hundred terminals at most, numbered by rising x, with what the screening tests ask about them.
 *
 * <p>The bottleneck between two terminals is the longest edge on their path in the minimum spanning tree. However a
 * tree is cut between the two, an edge no longer than that joins the halves again.
 */
final class Tile {
    final Geometry geometry;
    final int size;
    final double[] xs;
    final double[] ys;

    /** Each terminal's number in the net. */
    final int[] pins;

    /** Whether these are all of the net's terminals. If not, no proof can come of them. */
    final boolean isWholeNet;

    private final double[][] bottlenecks;
    private double longestBottleneck;

    /** The pins are at distinct positions, and sorted by x. */
    Tile(Geometry geometry, double[] netXs, double[] netYs, int[] pins) {
        this.geometry = geometry;
        this.pins = pins;
        size = pins.length;
        isWholeNet = size == netXs.length;
        xs = new double[size];
        ys = new double[size];
        Arrays.setAll(xs, i -> netXs[pins[i]]);
        Arrays.setAll(ys, i -> netYs[pins[i]]);
        bottlenecks = new double[size][size];
        findBottlenecks();
    }

    double bottleneck(int a, int b) {
        return bottlenecks[a][b];
    }

    /** No edge of a shortest tree is longer. */
    double longestBottleneck() {
        return longestBottleneck;
    }

    /** The spanning tree of some terminals by bottlenecks: joining them again without their full tree costs no more. */
    double rejoiningCost(int[] terminals, int count) {
        double cost = 0;
        // Bottlenecks are an ultrametric, in which linking each point to its nearest earlier one is a minimum tree.
        for (int i = 1; i < count; i++) {
            double[] row = bottlenecks[terminals[i]];
            double link = row[terminals[0]];
            for (int j = 1; j < i; j++) {
                link = Math.min(link, row[terminals[j]]);
            }
            cost += link;
        }
        return cost;
    }

    /** Whether no terminal is nearer to both ends of an edge than they are to each other. One that is replaces it. */
    boolean isLuneEmpty(double ax, double ay, double bx, double by) {
        double reach = geometry.distance(ax, ay, bx, by) * (1 - Tolerance.ROUNDING);
        double right = Math.min(ax, bx) + reach;
        for (int i = firstFrom(Math.max(ax, bx) - reach); i < size && xs[i] < right; i++) {
            if (geometry.distance(ax, ay, xs[i], ys[i]) < reach && geometry.distance(bx, by, xs[i], ys[i]) < reach) {
                return false;
            }
        }
        return true;
    }

    /** The first terminal whose x is at least this. */
    int firstFrom(double x) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (xs[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Prim's method. A new terminal's bottlenecks are those of the one it links to, or the link if that is longer. */
    private void findBottlenecks() {
        int[] order = new int[size];
        int[] nearest = new int[size];
        double[] links = new double[size];
        Arrays.setAll(order, i -> i);
        Arrays.fill(links, Double.POSITIVE_INFINITY);
        for (int done = 1; done < size; done++) {
            int last = order[done - 1];
            int best = done;
            for (int i = done; i < size; i++) {
                int terminal = order[i];
                double distance = geometry.distance(xs[last], ys[last], xs[terminal], ys[terminal]);
                if (distance < links[terminal]) {
                    links[terminal] = distance;
                    nearest[terminal] = last;
                }
                best = links[terminal] < links[order[best]] ? i : best;
            }
            int next = order[best];
            order[best] = order[done];
            order[done] = next;
            longestBottleneck = Math.max(longestBottleneck, links[next]);
            for (int i = 0; i < done; i++) {
                double bottleneck = Math.max(links[next], bottlenecks[nearest[next]][order[i]]);
                bottlenecks[next][order[i]] = bottleneck;
                bottlenecks[order[i]][next] = bottleneck;
            }
        }
    }
}

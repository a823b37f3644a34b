package org.steinwire.solver.internal.fast;

import org.steinwire.solver.internal.engine.Cancellation;
import org.steinwire.solver.internal.engine.Positions;
import org.steinwire.solver.internal.geometry.Geometry;

/**
 * A {@link TreeSearch} that sees through tight clusters, as no window can. One terminal from each cluster makes a coarse
 * net. The Steiner points of its tree guide a second search, and the shorter result is kept.
 */
final class ClusterSearch {
    /** A net has clusters if its links that are longer than the mean average this many times the others. */
    private static final double CONTRAST = 12;

    private final Geometry geometry;
    private final Cancellation cancellation;
    private final TreeSearch plain;
    private final Positions entrances = new Positions();
    private final Positions withGuides = new Positions();

    /** Made on first use, since the coarse search has one of its own. */
    private ClusterSearch coarse;

    private TreeSearch guided;

    ClusterSearch(Geometry geometry, Cancellation cancellation) {
        this.geometry = geometry;
        this.cancellation = cancellation;
        plain = new TreeSearch(geometry, cancellation);
    }

    /** Solves at least one terminal, and returns the search that holds their tree. */
    TreeSearch run(Positions terminals) {
        plain.run(terminals, terminals.size());
        if (plain.wasOptimal() || !findEntrances(terminals)) {
            return plain;
        }
        if (coarse == null) {
            coarse = new ClusterSearch(geometry, cancellation);
            guided = new TreeSearch(geometry, cancellation);
        }
        BinaryTree guide = coarse.run(entrances).tree();
        withGuides.clear(terminals.size() + guide.steinerCount());
        for (int i = 0; i < terminals.size(); i++) {
            withGuides.add(terminals.xs()[i], terminals.ys()[i]);
        }
        for (int i = 0; i < guide.steinerCount(); i++) {
            withGuides.add(guide.steinerPoint(i).x, guide.steinerPoint(i).y);
        }
        if (withGuides.size() == terminals.size()) {
            return plain;
        }
        guided.run(withGuides, terminals.size());
        return guided.length() < plain.length() ? guided : plain;
    }

    /** Lists the terminal by which each cluster was entered. False unless they are three at least, and half at most. */
    private boolean findEntrances(Positions terminals) {
        double[] links = plain.links();
        int count = terminals.size();
        double total = 0;
        for (int i = 1; i < count; i++) {
            total += links[i];
        }
        double mean = total / (count - 1);
        int longCount = 0;
        double longTotal = 0;
        for (int i = 1; i < count; i++) {
            // From a sign, since a branch would be a coin toss.
            int isLong = (int) (Double.doubleToRawLongBits(mean - links[i]) >>> 63);
            longCount += isLong;
            longTotal += isLong * links[i];
        }
        int shortCount = count - 1 - longCount;
        if (longTotal * shortCount < CONTRAST * (total - longTotal) * longCount
                || longCount < 2
                || longCount >= shortCount) {
            return false;
        }
        entrances.clear(longCount + 1);
        for (int i = 0; i < count; i++) {
            if (i == 0 || links[i] > mean) {
                entrances.add(terminals.xs()[i], terminals.ys()[i]);
            }
        }
        return true;
    }
}

package org.steinwire.solver.internal.mst;

/** What a spanning tree needs to know of a metric. */
enum Norm {
    RECTILINEAR {
        @Override
        double cost(double dx, double dy) {
            return Math.abs(dx) + Math.abs(dy);
        }

        @Override
        double length(double dx, double dy) {
            return cost(dx, dy);
        }

        @Override
        NeighbourGraph newGraph() {
            return new OctantGraph();
        }
    },

    EUCLIDEAN {
        @Override
        double cost(double dx, double dy) {
            return dx * dx + dy * dy;
        }

        @Override
        double length(double dx, double dy) {
            return Math.sqrt(cost(dx, dy));
        }

        @Override
        NeighbourGraph newGraph() {
            return new DelaunayGraph();
        }
    };

    /** A cheap value that rises with the length of this offset. */
    abstract double cost(double dx, double dy);

    abstract double length(double dx, double dy);

    abstract NeighbourGraph newGraph();
}

package org.steinwire.solver.internal.mst;

import java.util.Random;

/** Seeded point sets, from the ordinary to the degenerate. */
public enum PointPattern {
    UNIFORM,
    CLUSTERS,
    SMALL_GRID,
    DECIMAL_GRID,
    ROWS,
    VERTICAL_LINE,
    SLOPED_LINE,
    CIRCLE,
    ONE_POSITION,
    FAR_OUTLIER;

    /** The points' x coordinates, then their y coordinates. */
    public double[][] points(int count, Random random) {
        double[][] points = new double[2][count];
        for (int i = 0; i < count; i++) {
            double[] point = point(i, (int) Math.sqrt(count) + 2, random);
            points[0][i] = point[0];
            points[1][i] = point[1];
        }
        return points;
    }

    private double[] point(int index, int side, Random random) {
        double u = random.nextDouble();
        double v = random.nextDouble();
        int column = random.nextInt(side);
        int row = random.nextInt(side);
        return switch (this) {
            case UNIFORM -> new double[] {100 * u - 50, 100 * v - 50};
            case CLUSTERS -> new double[] {column % 3 * 40 + u, row % 2 * 70 + v};
            case SMALL_GRID -> new double[] {column, row};
            case DECIMAL_GRID -> new double[] {1000 + 0.19 * column, 0.1 * row};
            case ROWS -> new double[] {side * u, 1.4 * row};
            case VERTICAL_LINE -> new double[] {-3, u};
            case SLOPED_LINE -> new double[] {u, 0.3 * u};
            case CIRCLE -> new double[] {Math.cos(7 * u), Math.sin(7 * u)};
            case ONE_POSITION -> new double[] {column % 2 == 0 ? 0.0 : -0.0, 5};
            case FAR_OUTLIER -> new double[] {index == 0 ? 1e9 : u, v};
        };
    }
}

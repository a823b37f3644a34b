package org.steinwire.render.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.steinwire.render.internal.paint.Viewport;

/**
 * The coverage of all of some shapes, drawn once and kept at halving sizes. When a view holds too many shapes to draw,
 * it is read from here, at a cost that depends only on its pixels.
 */
final class DensityMap {
    static final int FINEST = 2048;
    private static final int COARSEST = 64;

    private final List<Coverage> levels = new ArrayList<>();
    private final ShapeKind kind;

    DensityMap(ShapeKind kind, Coverage finest) {
        this.kind = kind;
        Coverage level = finest;
        levels.add(level);
        while (level.width() > COARSEST) {
            level = halve(level);
            levels.add(level);
        }
    }

    ShapeKind kind() {
        return kind;
    }

    private static Coverage halve(Coverage fine) {
        Coverage coarse = new Coverage(fine.width() / 2, fine.height() / 2);
        for (int y = 0; y < fine.height(); y += 2) {
            for (int x = 0; x < fine.width(); x += 2) {
                long sum = (long) fine.get(x, y) + fine.get(x + 1, y) + fine.get(x, y + 1) + fine.get(x + 1, y + 1);
                coarse.set(x / 2, y / 2, (int) ((sum + 2) / 4));
            }
        }
        return coarse;
    }

    /** Fills {@code target} with about what drawing the shapes through this local viewport would give. */
    void sample(Viewport view, Coverage target) {
        int index = 0;
        while (index + 1 < levels.size() && levels.get(index + 1).width() >= view.scale() * 0.75) {
            index++;
        }
        Coverage source = levels.get(index);
        int size = source.width();
        float gain = gain(FINEST / view.scale());
        float[] columns = new float[target.width()];
        for (int x = 0; x < columns.length; x++) {
            columns[x] = texel(view.designX(x + 0.5), size);
        }
        for (int y = 0; y < target.height(); y++) {
            float row = texel(1 - view.designY(y + 0.5), size);
            for (int x = 0; x < columns.length; x++) {
                boolean inside = row >= 0 && columns[x] >= 0;
                target.set(x, y, inside ? (int) (gain * interpolate(source, columns[x], row)) : 0);
            }
        }
    }

    /** Cells shrink with the picture, but wires keep their width and points their size, so these crowd together. */
    private float gain(double shrink) {
        return (float)
                switch (kind) {
                    case BOX -> 1;
                    case STRAIGHT, BENT -> shrink;
                    case POINT -> shrink * shrink;
                };
    }

    /** Where a fraction of the square lies among the centres of a level's pixels; -1 outside the square. */
    private static float texel(double fraction, int size) {
        return fraction < 0 || fraction > 1 ? -1 : (float) Math.max(0, Math.min(size - 1, fraction * size - 0.5));
    }

    private static float interpolate(Coverage source, float column, float row) {
        int x = (int) column;
        int y = (int) row;
        float right = column - x;
        float upper = source.get(x, y) + right * (source.get(x + 1, y) - source.get(x, y));
        float lower = source.get(x, y + 1) + right * (source.get(x + 1, y + 1) - source.get(x, y + 1));
        return upper + (row - y) * (lower - upper);
    }
}

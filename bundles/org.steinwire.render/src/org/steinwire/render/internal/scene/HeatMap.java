package org.steinwire.render.internal.scene;

import java.util.EnumMap;
import java.util.Map;
import org.steinwire.analysis.internal.congestion.BinGrid;
import org.steinwire.analysis.internal.congestion.Congestion;
import org.steinwire.analysis.internal.congestion.Direction;
import org.steinwire.analysis.internal.text.Figures;
import org.steinwire.layout.Box;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.Viewport;

/** Paints the density of wire in each bin, from none to the hottest bin's. */
public final class HeatMap implements MapOverlay {
    private static final double OPACITY = 0.9;

    private final Congestion congestion;
    private final Direction direction;
    private final double peak;
    private final Map<Palette, Raster> rasters = new EnumMap<>(Palette.class);

    public HeatMap(Congestion congestion, Direction direction) {
        this.congestion = congestion;
        this.direction = direction;
        peak = congestion.density(congestion.hottestBin(direction), direction);
        for (Palette palette : Palette.values()) {
            rasters.put(palette, colour(palette));
        }
    }

    @Override
    public void paint(Painter painter, Viewport viewport, Palette palette) {
        BinGrid grid = congestion.grid();
        Box box = grid.box();
        double left = viewport.screenX(box.minX());
        double top = viewport.screenY(box.maxY());
        double binWidth = grid.binWidth() * viewport.scale();
        double binHeight = grid.binHeight() * viewport.scale();
        Raster raster = rasters.get(palette);
        if (binWidth * grid.columns() <= 4 * viewport.width() && binHeight * grid.rows() <= 4 * viewport.height()) {
            painter.raster(raster, left, top, binWidth * grid.columns(), binHeight * grid.rows());
            return;
        }
        // Zoomed in, the whole map would be larger than a toolkit can stretch, and only a few bins show.
        for (int row = (int) Math.max(0, -top / binHeight);
                row < grid.rows() && top + row * binHeight < viewport.height();
                row++) {
            double y = pixel(top + row * binHeight, viewport.height());
            double height = pixel(top + (row + 1) * binHeight, viewport.height()) - y;
            for (int column = (int) Math.max(0, -left / binWidth);
                    column < grid.columns() && left + column * binWidth < viewport.width();
                    column++) {
                double x = pixel(left + column * binWidth, viewport.width());
                double width = pixel(left + (column + 1) * binWidth, viewport.width()) - x;
                painter.fillRect(x, y, width, height, raster.pixels()[row * grid.columns() + column]);
            }
        }
    }

    @Override
    public Scale scale() {
        return new Scale(direction.title() + ", " + congestion.densityUnit(), "0", Figures.length(peak));
    }

    private static double pixel(double position, int size) {
        return Math.rint(Math.max(0, Math.min(size, position)));
    }

    private Raster colour(Palette palette) {
        BinGrid grid = congestion.grid();
        Raster raster = new Raster(grid.columns(), grid.rows());
        for (int bin = 0; bin < grid.size(); bin++) {
            double heat = peak > 0 ? congestion.density(bin, direction) / peak : 0;
            int rowFromTop = grid.rows() - 1 - bin / grid.columns();
            raster.pixels()[rowFromTop * grid.columns() + bin % grid.columns()] =
                    Colors.fade(palette.heat(heat), OPACITY);
        }
        return raster;
    }
}

package org.steinwire.render.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steinwire.layout.Box;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;

/** A painter that remembers what it was asked to paint. */
final class Recording implements Painter {
    final List<String> texts = new ArrayList<>();
    final List<Box> textPlaces = new ArrayList<>();
    final List<Raster> rasters = new ArrayList<>();
    final Map<Pen, Double> inkByPen = new HashMap<>();
    final DoubleSummaryStatistics coordinates = new DoubleSummaryStatistics();
    int shapes;

    @Override
    public void fillRect(double x, double y, double width, double height, int color) {
        shape(x, y, x + width, y + height);
    }

    @Override
    public void fillCircle(double centerX, double centerY, double radius, int color) {
        shape(centerX, centerY);
    }

    @Override
    public void fillPolygon(double[] corners, int color) {
        shape(corners);
    }

    @Override
    public void lines(double[] segments, Pen pen) {
        for (int i = 0; i < segments.length; i += 4) {
            shape(Arrays.copyOfRange(segments, i, i + 4));
            inkByPen.merge(
                    pen, Math.hypot(segments[i + 2] - segments[i], segments[i + 3] - segments[i + 1]), Double::sum);
        }
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style, int color) {
        double left = align.left(x, textWidth(text, style));
        texts.add(text);
        textPlaces.add(new Box(left, y - style.size() / 2.0, left + textWidth(text, style), y + style.size() / 2.0));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return text.length() * style.size() / 2.0;
    }

    @Override
    public void raster(Raster raster, double x, double y, double width, double height) {
        rasters.add(raster);
    }

    private void shape(double... points) {
        shapes++;
        Arrays.stream(points).forEach(coordinates);
    }
}

package org.steinwire.render.internal.paint;

import java.util.Arrays;

/** Paints on another painter, further right and down. */
public record ShiftedPainter(Painter target, double right, double down) implements Painter {
    @Override
    public void fillRect(double x, double y, double width, double height, int color) {
        target.fillRect(x + right, y + down, width, height, color);
    }

    @Override
    public void fillCircle(double centerX, double centerY, double radius, int color) {
        target.fillCircle(centerX + right, centerY + down, radius, color);
    }

    @Override
    public void fillPolygon(double[] corners, int color) {
        target.fillPolygon(shift(corners), color);
    }

    @Override
    public void lines(double[] segments, Pen pen) {
        target.lines(shift(segments), pen);
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style, int color) {
        target.text(text, x + right, y + down, align, style, color);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return target.textWidth(text, style);
    }

    @Override
    public void raster(Raster raster, double x, double y, double width, double height) {
        target.raster(raster, x + right, y + down, width, height);
    }

    private double[] shift(double[] points) {
        double[] shifted = new double[points.length];
        Arrays.setAll(shifted, i -> points[i] + (i % 2 == 0 ? right : down));
        return shifted;
    }
}

package org.steinwire.ui.internal.canvas;

import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;

/** Paints on an SWT graphics context, for the length of one paint event. */
final class SwtPainter implements Painter {
    /** A raster with fewer pixels than this, such as the ramp in a legend, is painted as rectangles. */
    private static final int FEW_PIXELS = 512;

    private final GC gc;
    private final Function<TextStyle, Font> fonts;
    private final Function<Raster, Image> images;
    private final Rectangle area;

    SwtPainter(GC gc, Rectangle area, Function<TextStyle, Font> fonts, Function<Raster, Image> images) {
        this.gc = gc;
        this.area = area;
        this.fonts = fonts;
        this.images = images;
        gc.setAntialias(SWT.ON);
        gc.setInterpolation(SWT.NONE);
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int color) {
        gc.setBackground(use(color));
        gc.fillRectangle(round(x), round(y), round(x + width) - round(x), round(y + height) - round(y));
    }

    @Override
    public void fillCircle(double centerX, double centerY, double radius, int color) {
        // An odd diameter centres the disc on the pixel that a thin line through its centre runs along.
        int reach = (int) radius;
        gc.setBackground(use(color));
        if (reach <= 1) {
            // At three pixels a square passes for a disc, and thousands of them paint many times faster.
            gc.fillRectangle(round(centerX) - 1, round(centerY) - 1, 3, 3);
        } else {
            gc.fillOval(round(centerX) - reach, round(centerY) - reach, 2 * reach + 1, 2 * reach + 1);
        }
    }

    @Override
    public void fillPolygon(double[] corners, int color) {
        gc.setBackground(use(color));
        gc.fillPolygon(Arrays.stream(corners).mapToInt(SwtPainter::round).toArray());
    }

    @Override
    public void lines(double[] segments, Pen pen) {
        gc.setForeground(use(pen.color()));
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_MITER);
        if (pen.isDashed()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {(float) pen.dash(), (float) pen.dash()};
        }
        gc.setLineAttributes(line);
        // One path of level and upright lines is far quicker than each on its own. With slanted ones it is the reverse.
        Path straight = new Path(gc.getDevice());
        for (int i = 0; i < segments.length; i += 4) {
            int x1 = round(segments[i]);
            int y1 = round(segments[i + 1]);
            int x2 = round(segments[i + 2]);
            int y2 = round(segments[i + 3]);
            if (x1 == x2 || y1 == y2) {
                straight.moveTo(x1, y1);
                straight.lineTo(x2, y2);
            } else {
                gc.drawLine(x1, y1, x2, y2);
            }
        }
        gc.drawPath(straight);
        straight.dispose();
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style, int color) {
        gc.setFont(fonts.apply(style));
        gc.setForeground(use(color));
        Point extent = gc.stringExtent(text);
        gc.drawString(text, round(align.left(x, extent.x)), round(y - extent.y / 2.0), true);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        gc.setFont(fonts.apply(style));
        return gc.stringExtent(text).x;
    }

    @Override
    public void raster(Raster raster, double x, double y, double width, double height) {
        if (raster.pixels().length < FEW_PIXELS) {
            rasterAsRectangles(raster, x, y, width / raster.width(), height / raster.height());
            return;
        }
        Image image = images.apply(raster);
        Rectangle size = image.getBounds();
        double stepX = width / size.width;
        double stepY = height / size.height;
        // Only the visible part is stretched: the whole could be larger than the graphics library can address.
        int left = clamp(Math.floor(-x / stepX), size.width);
        int right = clamp(Math.ceil((area.width - x) / stepX), size.width);
        int top = clamp(Math.floor(-y / stepY), size.height);
        int bottom = clamp(Math.ceil((area.height - y) / stepY), size.height);
        int toX = round(x + left * stepX);
        int toY = round(y + top * stepY);
        int toWidth = round(x + right * stepX) - toX;
        int toHeight = round(y + bottom * stepY) - toY;
        if (toWidth > 0 && toHeight > 0) {
            gc.setAlpha(255);
            gc.drawImage(image, left, top, right - left, bottom - top, toX, toY, toWidth, toHeight);
        }
    }

    private void rasterAsRectangles(Raster raster, double x, double y, double stepX, double stepY) {
        int lastRow = clamp(Math.ceil((area.height - y) / stepY), raster.height());
        int lastColumn = clamp(Math.ceil((area.width - x) / stepX), raster.width());
        for (int row = clamp(Math.floor(-y / stepY), raster.height()); row < lastRow; row++) {
            double top = Math.max(0, y + row * stepY);
            double bottom = Math.min(area.height, y + (row + 1) * stepY);
            for (int column = clamp(Math.floor(-x / stepX), raster.width()); column < lastColumn; column++) {
                double left = Math.max(0, x + column * stepX);
                double right = Math.min(area.width, x + (column + 1) * stepX);
                fillRect(left, top, right - left, bottom - top, raster.pixels()[row * raster.width() + column]);
            }
        }
    }

    /** Sets the colour's opacity, and returns the rest of it. */
    private Color use(int color) {
        gc.setAlpha(Colors.alpha(color));
        return opaque(color);
    }

    static Color opaque(int color) {
        return new Color(Colors.red(color), Colors.green(color), Colors.blue(color));
    }

    private static int clamp(double index, int most) {
        return (int) Math.max(0, Math.min(most, index));
    }

    private static int round(double coordinate) {
        return (int) Math.round(coordinate);
    }
}

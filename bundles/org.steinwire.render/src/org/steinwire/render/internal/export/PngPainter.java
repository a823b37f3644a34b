package org.steinwire.render.internal.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.steinwire.analysis.internal.text.Escapes;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;

/** Paints into an image in memory, which needs no display. */
final class PngPainter implements Painter {
    private final BufferedImage image;
    private final Graphics2D graphics;

    /** The image has {@code pixelRatio} pixels for each logical one. */
    PngPainter(int width, int height, int pixelRatio) {
        image = new BufferedImage(width * pixelRatio, height * pixelRatio, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(pixelRatio, pixelRatio);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** The file's bytes. Nothing can be painted after this. */
    byte[] finish() {
        graphics.dispose();
        return Png.encode(image);
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int color) {
        fill(new Rectangle2D.Double(x, y, width, height), color);
    }

    @Override
    public void fillCircle(double centerX, double centerY, double radius, int color) {
        fill(new Ellipse2D.Double(centerX - radius, centerY - radius, 2 * radius, 2 * radius), color);
    }

    @Override
    public void fillPolygon(double[] corners, int color) {
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            polygon.lineTo(corners[i], corners[i + 1]);
        }
        fill(polygon, color);
    }

    @Override
    public void lines(double[] segments, Pen pen) {
        float[] dashes = pen.isDashed() ? new float[] {(float) pen.dash()} : null;
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        graphics.setColor(new Color(pen.color(), true));
        for (int i = 0; i < segments.length; i += 4) {
            graphics.draw(new Line2D.Double(segments[i], segments[i + 1], segments[i + 2], segments[i + 3]));
        }
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style, int color) {
        double left = align.left(x, textWidth(text, style));
        graphics.setFont(font(style));
        graphics.setColor(new Color(color, true));
        graphics.drawString(Escapes.printable(text), (float) left, (float) (y + SvgPainter.BASELINE * style.size()));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return font(style)
                .getStringBounds(Escapes.printable(text), graphics.getFontRenderContext())
                .getWidth();
    }

    @Override
    public void raster(Raster raster, double x, double y, double width, double height) {
        AffineTransform place = new AffineTransform(width / raster.width(), 0, 0, height / raster.height(), x, y);
        graphics.drawImage(Png.imageOf(raster), place, null);
    }

    private void fill(Shape shape, int color) {
        graphics.setColor(new Color(color, true));
        graphics.fill(shape);
    }

    private static Font font(TextStyle style) {
        return new Font(Font.SANS_SERIF, style.isBold() ? Font.BOLD : Font.PLAIN, style.size());
    }
}

package org.steinwire.render.internal.export;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.steinwire.analysis.internal.text.Digits;
import org.steinwire.analysis.internal.text.Escapes;
import org.steinwire.render.internal.paint.Align;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Pen;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;

/** Paints an SVG element that refers to nothing outside itself, and is valid both as a file and inside HTML. */
final class SvgPainter implements Painter {
    /** The mean width of a sans-serif character over its size, on the wide side so that labels do not collide. */
    private static final double CHARACTER_WIDTH = 0.6;

    private static final double BOLD_CHARACTER_WIDTH = 0.67;
    /** From the middle of a line of text down to its baseline, over its size. */
    static final double BASELINE = 0.35;

    private final StringBuilder svg = new StringBuilder();

    SvgPainter(String title, int width, int height) {
        open("svg")
                .attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("width", width)
                .attribute("height", height);
        attribute("viewBox", "0 0 " + width + " " + height)
                .attribute("font-family", "sans-serif")
                .attribute("role", "img");
        svg.append("><title>").append(Escapes.markup(title)).append("</title>\n");
    }

    /** The element with all that has been painted. */
    String element() {
        return svg + "</svg>\n";
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int color) {
        open("rect").box(x, y, width, height).paint("fill", color).close();
    }

    @Override
    public void fillCircle(double centerX, double centerY, double radius, int color) {
        open("circle")
                .attribute("cx", centerX)
                .attribute("cy", centerY)
                .attribute("r", radius)
                .paint("fill", color)
                .close();
    }

    @Override
    public void fillPolygon(double[] corners, int color) {
        String points = Arrays.stream(corners).mapToObj(SvgPainter::number).collect(Collectors.joining(" "));
        open("polygon").attribute("points", points).paint("fill", color).close();
    }

    @Override
    public void lines(double[] segments, Pen pen) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < segments.length; i += 2) {
            path.append(i % 4 == 0 ? 'M' : 'L')
                    .append(number(segments[i]))
                    .append(' ')
                    .append(number(segments[i + 1]));
        }
        open("path").attribute("d", path.toString()).attribute("fill", "none").paint("stroke", pen.color());
        attribute("stroke-width", pen.width());
        if (pen.isDashed()) {
            attribute("stroke-dasharray", pen.dash());
        }
        close();
    }

    @Override
    public void text(String text, double x, double y, Align align, TextStyle style, int color) {
        open("text")
                .attribute("x", x)
                .attribute("y", y + BASELINE * style.size())
                .attribute("font-size", style.size());
        if (align != Align.LEFT) {
            attribute("text-anchor", align == Align.CENTER ? "middle" : "end");
        }
        if (style.isBold()) {
            attribute("font-weight", "bold");
        }
        paint("fill", color).attribute("xml:space", "preserve");
        svg.append('>').append(Escapes.markup(text)).append("</text>\n");
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return text.length() * style.size() * (style.isBold() ? BOLD_CHARACTER_WIDTH : CHARACTER_WIDTH);
    }

    @Override
    public void raster(Raster raster, double x, double y, double width, double height) {
        open("image").box(x, y, width, height).attribute("preserveAspectRatio", "none");
        if (width > raster.width()) {
            attribute("style", "image-rendering:pixelated");
        }
        attribute(
                        "href",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.encode(Png.imageOf(raster))))
                .close();
    }

    private SvgPainter open(String element) {
        svg.append('<').append(element);
        return this;
    }

    private void close() {
        svg.append("/>\n");
    }

    private SvgPainter box(double x, double y, double width, double height) {
        return attribute("x", x).attribute("y", y).attribute("width", width).attribute("height", height);
    }

    private SvgPainter paint(String property, int color) {
        attribute(property, "#" + HexFormat.of().toHexDigits(color).substring(2));
        return Colors.alpha(color) == 0xFF ? this : attribute(property + "-opacity", Colors.alpha(color) / 255.0);
    }

    private SvgPainter attribute(String name, double value) {
        return attribute(name, number(value));
    }

    /** The value is never users' text, so it needs no escaping. */
    private SvgPainter attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private static String number(double value) {
        return Digits.exact(Math.rint(value * 100) / 100);
    }
}

package org.steinwire.render.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.TextStyle;

/** The kinds of picture file, chosen by the file's ending. */
public enum PictureFormat {
    SVG,
    PNG;

    /** A picture has this many pixels for each logical one, so that it is sharp on a dense screen and in print. */
    public static final int PIXEL_RATIO = 2;

    /** The format that a file's name asks for, in either case. */
    public static Optional<PictureFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + Keys.of(format)))
                .findFirst();
    }

    /** Writes what {@code drawing} paints on a picture of this size in logical pixels. */
    void write(String title, int width, int height, Consumer<Painter> drawing, OutputStream out) throws IOException {
        out.write(
                this == SVG
                        ? svg(title, width, height, drawing).getBytes(StandardCharsets.UTF_8)
                        : png(width, height, drawing));
    }

    static String svg(String title, int width, int height, Consumer<Painter> drawing) {
        SvgPainter painter = new SvgPainter(title, width, height);
        drawing.accept(painter);
        return painter.element();
    }

    private static byte[] png(int width, int height, Consumer<Painter> drawing) throws IOException {
        PngPainter painter = pngPainter(width, height);
        drawing.accept(painter);
        return painter.finish();
    }

    /** A server's Java may have no fonts, which it says in several ways when text is first measured. */
    private static PngPainter pngPainter(int width, int height) throws IOException {
        try {
            PngPainter painter = new PngPainter(width, height, PIXEL_RATIO);
            painter.textWidth("0", TextStyle.NORMAL);
            return painter;
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new IOException("PNG needs a font, and this Java finds none; install one, or write SVG", e);
        }
    }
}

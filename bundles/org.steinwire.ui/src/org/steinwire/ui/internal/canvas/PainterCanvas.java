package org.steinwire.ui.internal.canvas;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.steinwire.render.internal.paint.Painter;
import org.steinwire.render.internal.paint.Palette;
import org.steinwire.render.internal.paint.Raster;
import org.steinwire.render.internal.paint.TextStyle;

/** A canvas that shows a drawing in the theme's palette, and owns the fonts and images that this takes. */
public abstract class PainterCanvas extends Canvas {
    private final Map<TextStyle, Font> fonts = new EnumMap<>(TextStyle.class);
    private Map<Raster, DeviceImage> images = new IdentityHashMap<>();
    private int zoom;

    protected PainterCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paintOn(event.gc));
        addListener(SWT.ZoomChanged, event -> zoom = 0);
        addListener(SWT.Dispose, event -> {
            fonts.values().forEach(Font::dispose);
            images.values().forEach(DeviceImage::dispose);
        });
    }

    /** Paints the whole canvas, which has been cleared to the palette's background. */
    protected abstract void paint(Painter painter, int width, int height);

    /** The palette that suits the colour that the theme has given this canvas's surroundings. */
    public final Palette palette() {
        return paletteOn(getParent());
    }

    /** The palette that suits a control's background. */
    public static Palette paletteOn(Control control) {
        Color background = control.getBackground();
        return Palette.on(background.getRed(), background.getGreen(), background.getBlue());
    }

    /** A palette's colour, without its opacity. SWT colours need no disposal. */
    public static Color color(int argb) {
        return SwtPainter.opaque(argb);
    }

    /** Names the canvas for screen readers. */
    public final void setAccessibleName(String name) {
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    private void paintOn(GC gc) {
        Rectangle area = getClientArea();
        Map<Raster, DeviceImage> unused = images;
        images = new IdentityHashMap<>();
        Painter painter = new SwtPainter(gc, area, this::font, raster -> image(raster, unused));
        try {
            painter.fillRect(0, 0, area.width, area.height, palette().background());
            paint(painter, area.width, area.height);
        } finally {
            unused.values().forEach(DeviceImage::dispose);
        }
    }

    /** The size of a logical pixel, in percent of a device pixel. */
    protected final int deviceZoom() {
        if (zoom == 0) {
            zoom = DeviceImage.zoomOf(this);
        }
        return zoom;
    }

    /** Takes over images that were made off the UI thread for the next paint, in place of those it holds. */
    protected final void adopt(List<DeviceImage> ready) {
        images.values().forEach(DeviceImage::dispose);
        images.clear();
        ready.forEach(image -> images.put(image.raster(), image));
    }

    /** A raster that was not adopted is a map with a pixel per bin, and is converted at its own size. */
    private Image image(Raster raster, Map<Raster, DeviceImage> earlier) {
        return images.computeIfAbsent(
                        raster,
                        key -> earlier.containsKey(key) ? earlier.remove(key) : new DeviceImage(getDisplay(), key, 100))
                .image();
    }

    private Font font(TextStyle style) {
        return fonts.computeIfAbsent(style, key -> {
            FontData data = getDisplay().getSystemFont().getFontData()[0];
            // A point is a logical pixel on macOS, and four thirds of one elsewhere.
            data.setHeight(Util.isMac() ? key.size() : Math.round(key.size() * 0.75f));
            data.setStyle(key.isBold() ? SWT.BOLD : SWT.NORMAL);
            return new Font(getDisplay(), data);
        });
    }
}

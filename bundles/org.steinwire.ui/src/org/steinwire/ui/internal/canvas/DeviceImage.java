package org.steinwire.ui.internal.canvas;

import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.steinwire.render.internal.paint.Colors;
import org.steinwire.render.internal.paint.Raster;

/** An SWT image with one device pixel for each pixel of a raster. Any thread may make one. */
public final class DeviceImage {
    private static final PaletteData RGB_MASKS = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private final Raster raster;
    private final Image image;

    /** Converts a raster for a display whose {@link #zoomOf zoom} is given. */
    public DeviceImage(Display display, Raster raster, int zoom) {
        this.raster = raster;
        ImageData data = convert(raster);
        ImageDataProvider provider = asked -> asked == zoom
                ? data
                : data.scaledTo(Math.max(1, data.width * asked / zoom), Math.max(1, data.height * asked / zoom));
        image = new Image(display, provider);
    }

    /** The percentage by which SWT enlarges logical pixels on a control. It only tells that to an image's provider. */
    public static int zoomOf(Control control) {
        int[] largest = {100};
        ImageDataProvider probe = asked -> {
            largest[0] = Math.max(largest[0], asked);
            return new ImageData(asked / 25, asked / 25, 24, RGB_MASKS);
        };
        Image image = new Image(control.getDisplay(), probe);
        GC gc = new GC(control);
        gc.drawImage(image, -10, -10);
        gc.dispose();
        image.dispose();
        return largest[0];
    }

    private static ImageData convert(Raster raster) {
        ImageData data = new ImageData(raster.width(), raster.height(), 32, RGB_MASKS);
        int[] pixels = raster.pixels();
        ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) Colors.alpha(pixels[i]);
        }
        return data;
    }

    Raster raster() {
        return raster;
    }

    Image image() {
        return image;
    }

    public void dispose() {
        image.dispose();
    }
}

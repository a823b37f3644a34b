package org.steinwire.render.internal.paint;

/**
 * Which part of a design a picture shows. The design's y axis points up, and the picture's down.
 *
 * @param centerX the design's x at the middle of the picture
 * @param centerY the design's y at the middle of the picture
 * @param scale logical pixels per design unit
 * @param width of the picture, in logical pixels
 * @param height of the picture, in logical pixels
 */
public record Viewport(double centerX, double centerY, double scale, int width, int height) {
    /** The viewport that shows a rectangle of the design as large as it can, with a margin in pixels around it. */
    public static Viewport fit(double minX, double minY, double maxX, double maxY, int width, int height, int margin) {
        double across = Math.max(width / 2.0, width - 2.0 * margin) / (maxX - minX);
        double down = Math.max(height / 2.0, height - 2.0 * margin) / (maxY - minY);
        double scale = Math.min(across, down);
        // A single point has no size to fit.
        boolean fits = Double.isFinite(scale) && scale > 0;
        return new Viewport(minX / 2 + maxX / 2, minY / 2 + maxY / 2, fits ? scale : 1, width, height);
    }

    public double screenX(double designX) {
        return (designX - centerX) * scale + width / 2.0;
    }

    public double screenY(double designY) {
        return (centerY - designY) * scale + height / 2.0;
    }

    public double designX(double screenX) {
        return centerX + (screenX - width / 2.0) / scale;
    }

    public double designY(double screenY) {
        return centerY - (screenY - height / 2.0) / scale;
    }

    /** Whether a point of the design is in the picture. */
    public boolean contains(double designX, double designY) {
        return Math.abs(designX - centerX) * scale <= width / 2.0
                && Math.abs(designY - centerY) * scale <= height / 2.0;
    }

    /** Magnifies by {@code factor}, keeping what is under the given pixel in its place. */
    public Viewport zoomedAt(double screenX, double screenY, double factor) {
        double x = designX(screenX);
        double y = designY(screenY);
        return new Viewport(x + (centerX - x) / factor, y + (centerY - y) / factor, scale * factor, width, height);
    }

    /** Moves the design across the picture by so many pixels. */
    public Viewport panned(double right, double down) {
        return new Viewport(centerX - right / scale, centerY + down / scale, scale, width, height);
    }

    public Viewport resized(int newWidth, int newHeight) {
        return new Viewport(centerX, centerY, scale, newWidth, newHeight);
    }
}

package org.steinwire.layout.internal.tech;

/**
 * An array of sites on which cells stand; nearly always one row of them.
 *
 * @param x the left edge of the first site
 * @param y its lower edge
 * @param siteWidth NaN, like the height, if no LEF file defines the site
 */
public record CellRow(
        String site,
        double x,
        double y,
        Orientation orientation,
        long columns,
        long rows,
        double stepX,
        double stepY,
        double siteWidth,
        double siteHeight) {}

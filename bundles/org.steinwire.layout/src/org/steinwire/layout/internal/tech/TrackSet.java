package org.steinwire.layout.internal.tech;

/**
 * Evenly spaced tracks on one routing layer. A layer may have several sets, in either direction.
 *
 * @param isHorizontal whether the tracks run along x, as those of {@code TRACKS Y} do
 * @param start the first track's y if they are horizontal, and else its x
 */
public record TrackSet(int layer, boolean isHorizontal, double start, long count, double step) {}

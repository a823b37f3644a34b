package org.steinwire.layout.internal.tech;

/**
 * A pin of a library cell. Positions are from the macro's lower left corner, before it is turned.
 *
 * @param x with y, the mean of its shapes' centres, or the macro's centre if it has none
 * @param shapes those of all its ports
 */
public record MacroPin(String name, PinDirection direction, Use use, double x, double y, Rects shapes) {
    /** What the pin carries. */
    public enum Use {
        SIGNAL,
        CLOCK,
        ANALOG,
        POWER,
        GROUND;

        public boolean isSupply() {
            return this == POWER || this == GROUND;
        }
    }
}

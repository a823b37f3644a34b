package org.steinwire.render.internal.scene;

/** What lies under a point of a drawing, as indexes into the design. Each is {@link #NONE} where there is none. */
public record Hit(int net, int pin, int cell) {
    public static final int NONE = -1;
    public static final Hit NOTHING = new Hit(NONE, NONE, NONE);
}

package org.steinwire.render.internal.paint;

/** One part of a drawing. It is fixed to the design, so it can be painted again under a viewport that has moved. */
public interface Mark {
    void paint(Painter painter, Viewport view);
}

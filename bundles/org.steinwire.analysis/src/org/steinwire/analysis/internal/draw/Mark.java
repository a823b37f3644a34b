package org.steinwire.analysis.internal.draw;

/** One stratum of a drawing. It is fixed to the design, so it can be painted again under a viewport that has moved. */
interface Mark {
    void paint(Painter painter, Viewport view);
}

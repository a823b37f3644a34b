package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.lef.Outline;
import org.steinwire.layout.internal.lef.Technology;
import org.steinwire.layout.internal.model.LongColumn;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.RectVisitor;
import org.steinwire.layout.internal.tech.Rects;
import org.steinwire.layout.internal.text.Slice;

/** Parses a net's special wiring. Its paths are segments as any net's are, and all of its metal is also kept as shapes. */
final class SpecialWiring extends Wiring {
    private final Outline outline = new Outline();
    private Rects.Builder shapes;
    private double width;

    SpecialWiring(DefLexer def, Technology technology) {
        super(def, technology);
    }

    @Override
    void startNet(LongColumn target) {
        super.startNet(target);
        shapes = new Rects.Builder();
    }

    /** The net's metal, in micrometres. */
    Rects shapes() {
        return shapes.build();
    }

    @Override
    boolean readOption() {
        Slice keyword = in.token();
        if (isStart(keyword) || keyword.is("SHIELD")) {
            if (keyword.is("SHIELD")) {
                in.name();
            }
            if (!def.atOptionEnd()) { // The keyword may only give the status of the shapes that follow.
                readPaths();
            }
        } else if (keyword.is("RECT") || keyword.is("POLYGON")) {
            int layer = technology.layer(in.name());
            def.skipToPoint();
            def.outline(outline);
            outline.fill(layer, Technology.metalOnly(shapes));
        } else if (keyword.is("VIA")) {
            readVias();
        } else {
            return false;
        }
        return true;
    }

    @Override
    void readPathOptions() {
        width = in.atNumber() ? in.number("the wire's width") : 0;
        while (in.accept('+')) { // SHAPE, STYLE or MASK, with its value
            in.word();
            in.word();
        }
    }

    /** A special wire ends flush with its points. One that slants counts as its bounding box. */
    @Override
    void reachedSegment(int layer, double fromX, double fromY) {
        double dx = fromY == def.y() ? 0 : width / 2;
        double dy = fromX == def.x() ? 0 : width / 2;
        double units = def.unitsPerMicron();
        shapes.visit(
                layer,
                (Math.min(fromX, def.x()) - dx) / units,
                (Math.min(fromY, def.y()) - dy) / units,
                (Math.max(fromX, def.x()) + dx) / units,
                (Math.max(fromY, def.y()) + dy) / units);
    }

    @Override
    void reachedVia() {
        Orientation orientation = def.optionalOrientation();
        RectVisitor target =
                in.accept("DO") ? Outline.Repeat.read(in, def.unitsPerMicron()).into(shapes) : shapes;
        if (!Double.isNaN(def.x())) {
            placeVia(orientation, target);
        }
    }

    private void readVias() {
        via.copy(in.name());
        Orientation orientation = def.optionalOrientation();
        def.skipToPoint();
        def.point();
        placeVia(orientation, shapes);
        while (in.peek() == '(') {
            def.nextPoint();
            placeVia(orientation, shapes);
        }
    }

    private void placeVia(Orientation orientation, RectVisitor target) {
        double units = def.unitsPerMicron();
        technology.via(via).forEachPlaced(orientation, def.x() / units, def.y() / units, target);
    }
}

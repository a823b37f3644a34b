package org.steinwire.layout.internal.lef;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.tech.Orientation;
import org.steinwire.layout.internal.tech.RectVisitor;
import org.steinwire.layout.internal.tech.Rects;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/**
 * Reads the PORT blocks of one pin, or a macro's OBS blocks. The technology may come in a later file, so layers and
 * vias are kept by name until the macro is used.
 */
final class MacroShapes {
    private static final List<String> SHAPES = List.of("RECT", "POLYGON", "PATH", "VIA");
    private static final List<String> SETTINGS = List.of("CLASS", "PROPERTY", ";");

    private final NameTable layerNames;
    private final Outline outline;
    /** Their layers are numbers in {@link #layerNames}. */
    private final Rects.Builder rects = new Rects.Builder();

    private final List<PlacedVia> vias = new ArrayList<>();
    private int layer;
    private double pathWidth;
    private double sumX;
    private double sumY;
    private double count;

    private record PlacedVia(Slice name, LefPoint at, Outline.Repeat repeat) {}

    /** A library's macros share both arguments. */
    MacroShapes(NameTable layerNames, Outline outline) {
        this.layerNames = layerNames;
        this.outline = outline;
        layer = layerNames.intern(new Slice());
    }

    static boolean isShape(Slice keyword) {
        return keyword.isAny(SHAPES);
    }

    /** Reads the statement whose keyword is the latest token. */
    void readStatement(StatementLexer in) {
        Slice keyword = in.token();
        if (isShape(keyword)) {
            readShape(in);
        } else if (keyword.is("LAYER")) {
            layer = layerNames.intern(in.name());
            pathWidth = 0;
            LefSyntax.skipRest(in);
        } else if (keyword.is("WIDTH")) {
            double width = in.optionalNumber();
            pathWidth = width > 0 ? width : 0;
            LefSyntax.skipRest(in);
        } else if (keyword.isAny(SETTINGS)) {
            LefSyntax.skip(in);
        } else {
            throw in.unexpected("LAYER, RECT, POLYGON, PATH, VIA or END");
        }
    }

    /** The mean of the shapes' centres once the macro's ORIGIN has moved them, if there is any shape. */
    Optional<LefPoint> centre(LefPoint origin) {
        return count == 0
                ? Optional.empty()
                : Optional.of(new LefPoint(sumX / count + origin.x(), sumY / count + origin.y()));
    }

    /** The metal, once the macro's ORIGIN has moved it. */
    Rects resolve(LefPoint origin, Technology technology) {
        Rects.Builder resolved = new Rects.Builder();
        RectVisitor metal = Technology.metalOnly(resolved);
        rects.build()
                .forEachPlaced(
                        Orientation.N,
                        origin.x(),
                        origin.y(),
                        (name, minX, minY, maxX, maxY) ->
                                metal.visit(technology.layer(layerNames.get(name)), minX, minY, maxX, maxY));
        for (PlacedVia via : vias) {
            technology
                    .via(via.name())
                    .forEachPlaced(
                            Orientation.N,
                            origin.x() + via.at().x(),
                            origin.y() + via.at().y(),
                            via.repeat().into(resolved));
        }
        return resolved.build();
    }

    private void readShape(StatementLexer in) {
        boolean isVia = in.token().is("VIA");
        boolean isPath = in.token().is("PATH");
        int leastPoints = in.token().is("RECT") ? 2 : 1;
        boolean iterates = in.accept("ITERATE");
        if (in.accept("MASK")) {
            in.word();
        }
        iterates |= in.accept("ITERATE");
        if (isVia) {
            LefPoint at = LefSyntax.point(in);
            Slice name = in.name().copy();
            vias.add(new PlacedVia(name, at, finish(in, iterates, at.x(), at.y())));
            return;
        }
        LefSyntax.points(in, leastPoints, outline);
        Outline.Repeat repeat = finish(
                in, iterates, outline.extent().centreX(), outline.extent().centreY());
        RectVisitor target = iterates ? repeat.into(rects) : rects;
        if (isPath) {
            outline.stroke(layer, pathWidth, target);
        } else {
            outline.fill(layer, target);
        }
    }

    /** Every copy counts as a shape. Their mean is the middle of the array, so a huge array costs nothing. */
    private Outline.Repeat finish(StatementLexer in, boolean iterates, double x, double y) {
        Outline.Repeat repeat = Outline.Repeat.ONCE;
        if (iterates) {
            in.expect("DO");
            repeat = Outline.Repeat.read(in, 1);
        }
        in.expect(';');
        sumX += repeat.copies() * (x + (repeat.columns() - 1) * repeat.stepX() / 2);
        sumY += repeat.copies() * (y + (repeat.rows() - 1) * repeat.stepY() / 2);
        count += repeat.copies();
        return repeat;
    }
}

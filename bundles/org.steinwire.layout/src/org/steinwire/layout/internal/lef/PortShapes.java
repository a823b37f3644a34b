package org.steinwire.layout.internal.lef;

import java.util.List;
import java.util.Optional;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the PORT blocks of one pin, and keeps the mean of their shapes' centres. */
final class PortShapes {
    private static final List<String> SHAPES = List.of("RECT", "POLYGON", "PATH", "VIA");
    private static final List<String> SETTINGS = List.of("LAYER", "WIDTH", "CLASS", "PROPERTY");

    private double sumX;
    private double sumY;
    private double count;

    static boolean isShape(Slice keyword) {
        return keyword.isAny(SHAPES);
    }

    /** Reads a port from after its keyword through its END. */
    void readPort(StatementLexer in) {
        for (Slice keyword = in.word(); !keyword.is("END"); keyword = in.word()) {
            if (isShape(keyword)) {
                readShape(in, keyword.is("VIA"), keyword.is("RECT") ? 2 : 1);
            } else if (keyword.isAny(SETTINGS) || keyword.is(";")) {
                MacroStatements.skip(in);
            } else {
                throw in.unexpected("LAYER, RECT, POLYGON, PATH, VIA or the port's END");
            }
        }
    }

    /** The pin's position once the macro's ORIGIN has moved it, if it has any shape. */
    Optional<Point> centre(Point origin) {
        return count == 0
                ? Optional.empty()
                : Optional.of(new Point(sumX / count + origin.x(), sumY / count + origin.y()));
    }

    private void readShape(StatementLexer in, boolean isVia, int leastPoints) {
        boolean iterates = in.accept("ITERATE");
        if (in.accept("MASK")) {
            in.word();
        }
        iterates |= in.accept("ITERATE");
        Extent extent = new Extent();
        for (int points = 0; points < leastPoints || !isVia && (in.atNumber() || in.peek() == '('); points++) {
            Point point = MacroStatements.point(in);
            extent.add(point.x(), point.y());
        }
        if (isVia) {
            in.name();
        }
        if (iterates) {
            addRepeated(in, extent);
        } else {
            add(extent.centreX(), extent.centreY(), 1);
        }
        in.expect(';');
    }

    /** Every copy counts as a shape. Their mean is the middle of the array, so a huge array costs nothing. */
    private void addRepeated(StatementLexer in, Extent first) {
        in.expect("DO");
        double columns = in.count("the number of columns");
        in.expect("BY");
        double rows = in.count("the number of rows");
        in.expect("STEP");
        Point step = MacroStatements.point(in);
        add(
                first.centreX() + (columns - 1) * step.x() / 2,
                first.centreY() + (rows - 1) * step.y() / 2,
                columns * rows);
    }

    private void add(double x, double y, double copies) {
        sumX += copies * x;
        sumY += copies * y;
        count += copies;
    }
}

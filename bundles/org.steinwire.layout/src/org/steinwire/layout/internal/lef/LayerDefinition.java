package org.steinwire.layout.internal.lef;

import java.util.Locale;
import org.steinwire.layout.internal.tech.RoutingLayer;
import org.steinwire.layout.internal.text.StatementLexer;

/** What one LAYER block states, in LEF's own units. A figure that it does not state is NaN. */
final class LayerDefinition {
    private static final double FEMTO_PER_PICO = 1000;

    final String name;
    /** In upper case. Empty in the LAYER blocks of a non-default rule, which define no layer. */
    String type = "";
    /** Per square on a routing layer, and per cut on a cut layer. */
    double resistance = Double.NaN;

    private String direction = "";
    private double pitchX = Double.NaN;
    private double pitchY = Double.NaN;
    private double width = Double.NaN;
    private double spacing = Double.NaN;
    private double thickness = Double.NaN;
    private double areaCapacitance = Double.NaN;
    private double edgeCapacitance = Double.NaN;
    private boolean isInCurrentTable;

    LayerDefinition(String name) {
        this.name = name;
    }

    boolean isRouting() {
        return type.equals("ROUTING");
    }

    /** Reads what is of use in the statement whose keyword is the latest token, and never its semicolon. */
    void readStatement(StatementLexer in) {
        switch (in.token().toString().toUpperCase(Locale.ROOT)) {
            case "TYPE" -> type = LefSyntax.optionalWord(in);
            case "DIRECTION" -> direction = LefSyntax.optionalWord(in);
            case "PITCH" -> {
                pitchX = in.optionalNumber();
                pitchY = in.atNumber() ? in.optionalNumber() : pitchX;
            }
            case "ACCURRENTDENSITY", "DCCURRENTDENSITY" -> {
                LefSyntax.optionalWord(in);
                isInCurrentTable = in.accept("FREQUENCY");
            }
            case "TABLEENTRIES" -> isInCurrentTable = false;
            case "WIDTH" -> width = isInCurrentTable ? width : in.optionalNumber();
            case "SPACING" -> {
                double gap = in.optionalNumber();
                noteSpacing(in.peek() == ';' ? gap : Double.NaN); // Anything more makes it a special case.
            }
            case "SPACINGTABLE" -> readSpacingTable(in);
            case "THICKNESS" -> thickness = in.optionalNumber();
            case "RESISTANCE" -> {
                in.accept("RPERSQ");
                resistance = in.optionalNumber();
            }
            case "CAPACITANCE" -> {
                in.accept("CPERSQDIST");
                areaCapacitance = in.optionalNumber();
            }
            case "EDGECAPACITANCE" -> edgeCapacitance = in.optionalNumber();
            default -> {
                // A design rule.
            }
        }
    }

    RoutingLayer toRoutingLayer(boolean isHorizontalIfUnstated, double viaResistance) {
        return new RoutingLayer(
                name,
                direction.equals("HORIZONTAL") || !direction.equals("VERTICAL") && isHorizontalIfUnstated,
                pitchX,
                pitchY,
                width,
                spacing,
                thickness,
                resistance,
                areaCapacitance * FEMTO_PER_PICO,
                edgeCapacitance * FEMTO_PER_PICO,
                viaResistance);
    }

    /** The table's first entry is for the narrowest wires. */
    private void readSpacingTable(StatementLexer in) {
        if (in.accept("PARALLELRUNLENGTH") || in.accept("TWOWIDTHS")) {
            while (in.atNumber()) {
                in.word();
            }
            if (in.accept("WIDTH")) {
                in.optionalNumber();
                if (in.accept("PRL")) {
                    in.optionalNumber();
                }
                noteSpacing(in.optionalNumber());
            }
        }
    }

    private void noteSpacing(double gap) {
        spacing = Double.isNaN(spacing) || gap < spacing ? gap : spacing;
    }
}

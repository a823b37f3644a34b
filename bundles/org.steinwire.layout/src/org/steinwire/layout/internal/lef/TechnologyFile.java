package org.steinwire.layout.internal.lef;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.steinwire.layout.internal.files.FileNames;
import org.steinwire.layout.internal.model.Extent;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** The layers, vias and sites of one LEF file. It follows the statements outside macros, and takes what it knows. */
final class TechnologyFile {
    final String fileName;
    final List<LayerDefinition> layers = new ArrayList<>();
    final Map<String, ViaDefinition> vias = new LinkedHashMap<>();
    final Map<String, LefPoint> sites = new LinkedHashMap<>();

    private final StatementLexer in;
    private final Outline outline = new Outline();
    /** Reads a statement of the open block, if there is one. */
    private Runnable block;

    private boolean hasJustOpenedBlock;
    private Extent viaLayer = new Extent();

    TechnologyFile(StatementLexer in) {
        this.in = in;
        fileName = FileNames.plainName(in.file());
    }

    long routingLayerCount() {
        return layers.stream().filter(LayerDefinition::isRouting).count();
    }

    void closeBlock() {
        block = null;
    }

    /** Whether the latest statement was a block's heading, which has no semicolon. */
    boolean hasJustOpenedBlock() {
        return hasJustOpenedBlock;
    }

    /** Reads what is of use in the statement whose keyword is the latest token, and never its semicolon. */
    void readStatement() {
        Slice keyword = in.token();
        hasJustOpenedBlock = false;
        if (block != null) {
            block.run();
            return;
        }
        boolean isLayer = keyword.is("LAYER");
        boolean isVia = keyword.is("VIA");
        if (!isLayer && !isVia && !keyword.is("SITE")) {
            return;
        }
        String name = in.name().toString();
        if (in.peek() == ';' || in.atNumber()) { // A via rule or an array only refers to one.
            return;
        }
        if (isLayer) {
            LayerDefinition layer = new LayerDefinition(name);
            layers.add(layer);
            block = () -> layer.readStatement(in);
        } else if (isVia) {
            openVia(name);
        } else {
            block = () -> readSiteStatement(name);
        }
        hasJustOpenedBlock = true;
    }

    private void openVia(String name) {
        ViaDefinition via = new ViaDefinition();
        vias.putIfAbsent(name, via);
        via.isDefault = in.accept("DEFAULT");
        in.accept("GENERATED");
        in.accept("TOPOFSTACKONLY");
        block = () -> readViaStatement(via);
    }

    private void readViaStatement(ViaDefinition via) {
        Slice keyword = in.token();
        if (keyword.is("LAYER")) {
            viaLayer = via.on(in.name().toString());
        } else if (keyword.is("RECT") || keyword.is("POLYGON")) {
            if (in.accept("MASK")) {
                in.word();
            }
            LefSyntax.points(in, 2, outline);
            viaLayer.add(outline.extent());
        } else if (keyword.is("RESISTANCE")) {
            via.resistance = in.optionalNumber();
        } else {
            via.readParameter(in, 1);
        }
    }

    private void readSiteStatement(String name) {
        if (in.token().is("SIZE")) {
            sites.putIfAbsent(name, LefSyntax.size(in));
        }
    }
}

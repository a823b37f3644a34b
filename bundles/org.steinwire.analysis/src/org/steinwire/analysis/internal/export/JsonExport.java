package org.steinwire.analysis.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.steinwire.analysis.Estimate;
import org.steinwire.analysis.Totals;
import org.steinwire.analysis.internal.diff.Diff;
import org.steinwire.analysis.internal.run.Analysis;
import org.steinwire.analysis.internal.run.Comparison;
import org.steinwire.analysis.internal.text.Digits;
import org.steinwire.analysis.internal.text.Keys;
import org.steinwire.layout.Diagnostic;
import org.steinwire.solver.SteinerTree;

/** An analysis or a comparison as one JSON object, at full precision. A missing figure is null. */
public final class JsonExport {
    private final JsonGenerator json;

    /** How much is written about each net. */
    public enum Detail {
        /** No list of nets at all. */
        SUMMARY,
        LENGTHS,
        TREES
    }

    private interface Fields {
        void writeTo(JsonExport export) throws IOException;
    }

    private JsonExport(JsonGenerator json) {
        this.json = json;
    }

    public static void analysis(Analysis analysis, int[] nets, Detail detail, OutputStream out) throws IOException {
        write(out, export -> {
            export.heading(analysis.estimate(), analysis.warnings(), analysis.readSeconds(), analysis.solveSeconds());
            export.totals("totals", analysis.estimate().totals());
            if (detail != Detail.SUMMARY) {
                export.nets(analysis.estimate(), nets, detail);
            }
        });
    }

    /** A comparison with the first {@code rows} rows of its diff. */
    public static void comparison(Comparison comparison, int rows, Detail detail, OutputStream out) throws IOException {
        Analysis before = comparison.before();
        Analysis after = comparison.after();
        write(out, export -> {
            export.heading(
                    after.estimate(),
                    comparison.warnings(),
                    before.readSeconds() + after.readSeconds(),
                    before.solveSeconds() + after.solveSeconds());
            export.totals("before", before.estimate().totals());
            export.totals("after", after.estimate().totals());
            if (detail != Detail.SUMMARY) {
                export.changes(comparison.diff(), rows, detail);
            }
        });
    }

    private static void write(OutputStream out, Fields fields) throws IOException {
        // Output that a failure cuts short must not be completed into JSON that looks whole.
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            fields.writeTo(new JsonExport(json));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void heading(Estimate estimate, List<Diagnostic> warnings, double readSeconds, double solveSeconds)
            throws IOException {
        json.writeStringField("design", estimate.design().name());
        json.writeStringField("unit", estimate.design().unit());
        json.writeStringField("metric", Keys.of(estimate.metric()));
        json.writeStringField("solver", Keys.of(estimate.solver()));
        json.writeArrayFieldStart("warnings");
        for (Diagnostic warning : warnings) {
            json.writeString(warning.toString());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("seconds");
        field("read", readSeconds);
        field("solve", solveSeconds);
        json.writeEndObject();
    }

    private void totals(String name, Totals totals) throws IOException {
        json.writeObjectFieldStart(name);
        field("nets", totals.nets());
        field("pins", totals.pins());
        field("hpwl", totals.hpwl());
        field("mst", totals.mst());
        field("steiner", totals.steiner());
        field("routed", totals.routed().orElse(Double.NaN));
        json.writeEndObject();
    }

    private void nets(Estimate estimate, int[] nets, Detail detail) throws IOException {
        json.writeArrayFieldStart("nets");
        for (int net : nets) {
            json.writeStartObject();
            json.writeStringField("name", estimate.design().netName(net));
            field("pins", estimate.design().pinCount(net));
            field("hpwl", estimate.hpwl(net));
            field("mst", estimate.mst(net));
            field("steiner", estimate.steiner(net));
            json.writeBooleanField("optimal", estimate.isOptimal(net));
            field("routed", estimate.routed(net));
            if (detail == Detail.TREES) {
                tree("tree", estimate, net);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void changes(Diff diff, int rows, Detail detail) throws IOException {
        json.writeArrayFieldStart("nets");
        for (int row = 0; row < rows; row++) {
            json.writeStartObject();
            json.writeStringField("name", diff.name(row));
            field("before", diff.beforeLength(row));
            field("after", diff.afterLength(row));
            field("change", diff.change(row));
            if (detail == Detail.TREES) {
                tree("before_tree", diff.before(), diff.beforeNet(row));
                tree("after_tree", diff.after(), diff.afterNet(row));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void tree(String name, Estimate estimate, int net) throws IOException {
        if (net == Diff.ABSENT) {
            json.writeNullField(name);
            return;
        }
        SteinerTree tree = estimate.tree(net);
        json.writeObjectFieldStart(name);
        array("x", tree.size(), tree::x);
        array("y", tree.size(), tree::y);
        array("parent", tree.size(), tree::parent);
        json.writeArrayFieldStart("steiner");
        for (int node = 0; node < tree.size(); node++) {
            json.writeBoolean(tree.isSteiner(node));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void array(String name, int size, IntToDoubleFunction value) throws IOException {
        json.writeArrayFieldStart(name);
        for (int i = 0; i < size; i++) {
            json.writeNumber(Digits.exact(value.applyAsDouble(i)));
        }
        json.writeEndArray();
    }

    private void field(String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isNaN(value)) {
            json.writeNull();
        } else {
            json.writeNumber(Digits.exact(value));
        }
    }
}

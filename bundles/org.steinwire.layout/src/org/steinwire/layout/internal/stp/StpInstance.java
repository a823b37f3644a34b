package org.steinwire.layout.internal.stp;

import java.util.Locale;
import org.steinwire.layout.internal.format.DeclaredCount;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.DoubleColumn;
import org.steinwire.layout.internal.model.NameTable;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.LineLexer;
import org.steinwire.layout.internal.text.Slice;

/** One instance of an STP file. Its pins are its terminals and root, or all its nodes if it lists no terminal. */
final class StpInstance {
    private static final Warning IGNORED = new Warning(
            Cause.ASSUMPTION,
            "line",
            "of graph edges or obstacles ignored, in",
            "Lengths are those of trees in the open plane, not in the graph.");
    private static final Warning NO_EOF =
            new Warning(Cause.ASSUMPTION, "instance", "not closed by EOF", "Check that the file is not cut short.");

    private final Reading reading;
    private final LineLexer in;
    private final NameTable nodes = new NameTable();
    private final DoubleColumn xs = new DoubleColumn();
    private final DoubleColumn ys = new DoubleColumn();
    private final NameTable terminals = new NameTable();
    private final DeclaredCount declaredNodes = new DeclaredCount("Nodes");
    private final DeclaredCount declaredTerminals = new DeclaredCount("Terminals");
    private String name;
    private int firstLine;
    private int roots;

    StpInstance(Reading reading, LineLexer in) {
        this.reading = reading;
        this.in = in;
        name = Integer.toString(reading.netlist().nets().count() + 1);
    }

    /** Reads a section from after the word SECTION through its END. */
    void readSection() {
        if (firstLine == 0) {
            firstLine = in.line();
        }
        Runnable lineReader = lineReader(in.rest().toUpperCase(Locale.ROOT));
        for (in.requireLine("the section's END"); !in.token().is("END"); in.requireLine("the section's END")) {
            if (in.token().is("SECTION")) {
                throw in.unexpected("the last section's END");
            }
            lineReader.run();
        }
    }

    /** Adds the instance's net, if it has begun. */
    void finish() {
        if (firstLine == 0) {
            return;
        }
        if (nodes.size() == 0) {
            throw refusal("has no Coordinates section; only instances with points in the plane can be read");
        }
        reading.startNet(Slice.of(name), firstLine);
        if (!declaredTerminals.is(terminals.size() - roots)) { // Some files count the root, and some do not.
            declaredTerminals.warnIfWrong(reading, in, terminals.size());
        }
        NameTable pins = terminals.size() > 0 ? terminals : nodes;
        if (pins == nodes) {
            declaredNodes.warnIfWrong(reading, in, nodes.size());
        }

        for (int i = 0; i < pins.size(); i++) {
            Slice pin = pins.get(i);
            int node = nodes.find(pin);
            if (node == NameTable.ABSENT) {
                throw refusal("gives no coordinates for its terminal " + pin.quoted());
            }
            reading.netlist().nets().addPin(xs.get(node), ys.get(node));
        }
    }

    void finishWithoutEof() {
        finish();
        if (firstLine > 0) {
            reading.warnings().add(NO_EOF, in, () -> name);
        }
    }

    private Runnable lineReader(String section) {
        return switch (section.split("\\s", 2)[0]) {
            case "COMMENT", "COMMENTS" -> this::readComment;
            case "GRAPH", "OBSTACLES" -> this::readGraph;
            case "TERMINALS" -> this::readTerminal;
            case "COORDINATES" -> this::readCoordinates;
            default -> () -> {};
        };
    }

    private void readComment() {
        if (in.isKey("NAME")) {
            String given = in.rest();
            name = given.isEmpty() ? name : given;
        }
    }

    private void readGraph() {
        if (!declaredNodes.accept(in)
                && (in.token().is("E") || in.token().is("A") || in.token().is("RR"))) {
            reading.warnings().add(IGNORED, in, () -> name);
        }
    }

    private void readTerminal() {
        boolean isRoot = in.isKey("ROOT") || in.isKey("ROOTP");
        if (isRoot
                || !declaredTerminals.accept(in)
                        && (in.token().is("T") || in.token().is("TP"))) {
            roots += isRoot ? 1 : 0;
            in.count("the terminal's node");
            terminals.intern(in.token());
        }
    }

    private void readCoordinates() {
        if (!in.token().is("DD")) {
            throw in.unexpected("'DD node x y' (only points in two dimensions are read)");
        }
        in.count("the node's number");
        if (nodes.intern(in.token()) < xs.size()) {
            throw in.error(
                    Cause.DUPLICATE, "the node " + in.token().quoted() + " has coordinates already; remove one line");
        }
        xs.add(in.number("the node's x"));
        ys.add(in.number("the node's y"));
        in.endLine("x and y");
    }

    private InputException refusal(String fault) {
        return new InputException(
                Cause.NOT_A_DESIGN, in.file(), firstLine, "the instance " + Slice.printable(name) + " " + fault);
    }
}

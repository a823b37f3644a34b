package org.steinwire.layout.internal.lef;

import java.util.LinkedHashMap;
import java.util.Map;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.StatementLexer;

/** Reads the macros of one LEF file. Layers, vias, rules and sites do not move a pin, so they are passed over. */
final class LefParser {
    private final StatementLexer in;
    private final Library library;

    LefParser(StatementLexer in, Library library) {
        this.in = in;
        this.library = library;
    }

    /** END LIBRARY is optional, and libraries are often joined into one file, so this reads to the file's end. */
    void read() {
        boolean inStatement = false;
        int lastLine = 0;
        while (in.peek() != StatementLexer.END_OF_FILE || inStatement) {
            boolean mayOpenBlock = !inStatement || in.line() > lastLine;
            Slice word = in.word();
            inStatement = !word.is(";") && !(mayOpenBlock && readBlock(word));
            lastLine = in.line();
        }
    }

    /** Reads what the keyword opens or closes, if it is such a keyword. */
    private boolean readBlock(Slice keyword) {
        if (keyword.is("MACRO")) {
            readMacro();
        } else if (keyword.is("PROPERTYDEFINITIONS")) {
            in.skipSection("PROPERTYDEFINITIONS");
        } else if (keyword.is("BEGINEXT")) {
            in.skipExtension();
        } else if (keyword.is("END")) {
            int line = in.line();
            if (in.peek() != StatementLexer.END_OF_FILE && in.line() == line) {
                in.word();
            }
        } else {
            return false;
        }
        in.enter("a statement");
        return true;
    }

    private void readMacro() {
        String name = in.name().toString();
        in.enter("MACRO " + Slice.printable(name));
        Map<String, PortShapes> shapes = new LinkedHashMap<>();
        Point origin = new Point(0, 0);
        Point size = origin;
        for (Slice keyword = in.word(); !keyword.is("END"); keyword = in.word()) {
            if (keyword.is("SIZE")) {
                size = readSize();
            } else if (keyword.is("ORIGIN")) {
                origin = MacroStatements.point(in);
                in.expect(';');
            } else if (keyword.is("PIN")) {
                String pin = in.name().toString();
                readPin(pin, shapes.computeIfAbsent(pin, first -> new PortShapes()));
            } else if (keyword.is("OBS") || keyword.is("DENSITY")) {
                skipToEnd();
            } else if (keyword.is("TIMING")) {
                in.skipSection("TIMING");
            } else if (keyword.is("MACRO")) {
                throw in.unexpected("END " + Slice.printable(name));
            } else {
                MacroStatements.skip(in);
            }
        }
        expectEndOf(name);
        Macro macro = new Macro(size.x(), size.y(), new Catalogue<>());
        for (Map.Entry<String, PortShapes> pin : shapes.entrySet()) {
            macro.pins().add(pin.getKey(), pin.getValue().centre(origin).orElse(macro.centre()));
        }
        library.add(name, macro);
    }

    private Point readSize() {
        double width = in.number("the macro's width");
        in.expect("BY");
        double height = in.number("the macro's height");
        if (width < 0 || height < 0) {
            throw in.error("a macro's SIZE cannot be negative");
        }
        in.expect(';');
        return new Point(width, height);
    }

    private void readPin(String name, PortShapes shapes) {
        for (Slice keyword = in.word(); !keyword.is("END"); keyword = in.word()) {
            if (keyword.is("PORT")) {
                shapes.readPort(in);
            } else if (keyword.is("PIN") || PortShapes.isShape(keyword)) {
                throw in.unexpected("PORT or END " + Slice.printable(name));
            } else {
                MacroStatements.skip(in);
            }
        }
        expectEndOf(name);
    }

    private void skipToEnd() {
        while (!in.accept("END")) {
            in.skipStatement();
        }
    }

    private void expectEndOf(String name) {
        if (!in.name().toString().equalsIgnoreCase(name)) {
            throw in.unexpected("END " + Slice.printable(name));
        }
    }
}

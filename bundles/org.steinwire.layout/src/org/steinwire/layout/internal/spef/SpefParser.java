package org.steinwire.layout.internal.spef;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.steinwire.layout.Design;
import org.steinwire.layout.internal.chip.Chip;
import org.steinwire.layout.internal.fault.Faults;
import org.steinwire.layout.internal.files.FileNames;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.format.Warnings;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;
import org.steinwire.layout.internal.text.Numbers;
import org.steinwire.layout.internal.text.Slice;
import org.steinwire.layout.internal.text.WordLexer;

/**
 * Reads a SPEF file's statements, and keeps two sums for each net.
 *
 * <p>Tools number their nets alike, so a name alone does not show that a net is the design's: its cells must be too.
 * SPEF has no closing mark either, so only the design's nets can show that a file was cut between two of its own.
 */
final class SpefParser {
    private static final Warning FOREIGN =
            new Warning(Cause.UNKNOWN_NAME, "net", "not in the design, or on other cells there", "Each is left out.");
    private static final Warning MISSING =
            new Warning(Cause.UNKNOWN_NAME, "net", "of the design not in the file", "Each is left out.");
    /** The share of the nets that may differ, as after a late repair. */
    private static final double MOST_MISFITS = 0.05;

    private static final Map<String, Double> FEMTOFARADS =
            Map.of("AF", 1e-3, "FF", 1.0, "PF", 1e3, "NF", 1e6, "UF", 1e9, "F", 1e15);
    private static final Map<String, Double> OHMS = Map.of("OHM", 1.0, "KOHM", 1e3);
    private static final List<String> NET_KEYWORDS = List.of("*D_NET", "*R_NET", "*D_PNET", "*R_PNET");
    private static final String END = "the net's *END";

    private final WordLexer in;
    private final Warnings warnings;
    private final Design design;
    private final SpefNames names;
    private final double[] capacitances;
    private final double[] resistances;
    /** For each cell, one more than the latest net that was checked and has a pin on it. */
    private final int[] netOfCell;

    private final BitSet listed = new BitSet();
    private final Set<String> supplies = new HashSet<>();
    private double capacitanceUnit;
    private double resistanceUnit;
    private long netCount;
    private long foreignCount;
    private String firstForeign;
    private int firstForeignLine;

    SpefParser(WordLexer in, Warnings warnings, Design design) {
        this.in = in;
        this.warnings = warnings;
        this.design = design;
        names = new SpefNames(in, Chip.of(design));
        capacitances = new double[design.netCount()];
        Arrays.fill(capacitances, Double.NaN);
        resistances = capacitances.clone();
        netOfCell = new int[design.cellCount()];
    }

    ExtractedRc read() {
        if (!in.next() || !in.token().is("*SPEF")) {
            throw in.error(
                    Cause.NOT_A_DESIGN, "this is no SPEF file, which starts with *SPEF; give the extractor's output");
        }
        boolean more = readHeader();
        if (more && (capacitanceUnit == 0 || resistanceUnit == 0)) {
            throw in.error("*C_UNIT and *R_UNIT must come before the first net, or its values have no scale");
        }
        for (; more; more = in.next()) {
            if (!in.token().isAny(NET_KEYWORDS)) {
                throw in.unexpected("*D_NET");
            }
            readNet();
        }
        checkFit();
        return new ExtractedRc(
                capacitances,
                resistances,
                warnings.problems().stream().map(Faults::diagnostic).toList());
    }

    /** Reads up to the first net's keyword, and says whether there is one. */
    private boolean readHeader() {
        String statement = "";
        while (in.next()) {
            if (in.token().isAny(NET_KEYWORDS)) {
                return true;
            } else if (isKeyword()) {
                statement = in.token().toString().toUpperCase(Locale.ROOT);
                readSetting(statement);
            } else if (statement.equals("*NAME_MAP")) {
                names.readEntry();
            } else if (statement.equals("*POWER_NETS") || statement.equals("*GROUND_NETS")) {
                supplies.add(names.name());
            } else if (statement.equals("*BUS_DELIMITER") && names.busMarks.length() == 1) {
                names.busMarks += (char) in.token().at(0);
            }
        }
        return false;
    }

    private void readSetting(String keyword) {
        switch (keyword) {
            case "*DIVIDER" -> names.divider = (char) in.require("the divider").at(0);
            case "*DELIMITER" ->
                names.delimiter = (char) in.require("the delimiter").at(0);
            case "*BUS_DELIMITER" -> {
                String marks = in.require("the bus delimiter").toString();
                names.busMarks = marks.substring(0, Math.min(2, marks.length()));
            }
            case "*C_UNIT" -> capacitanceUnit = readUnit(FEMTOFARADS, "FF or PF");
            case "*R_UNIT" -> resistanceUnit = readUnit(OHMS, "OHM or KOHM");
            default -> {
                // Nothing else in the header bears on the sums.
            }
        }
    }

    private double readUnit(Map<String, Double> units, String usual) {
        double factor = in.number("the unit's factor");
        if (factor <= 0) {
            throw in.unexpected("a factor above 0");
        }
        Double unit = units.get(in.require("the unit").toString().toUpperCase(Locale.ROOT));
        if (unit == null) {
            throw in.unexpected(usual);
        }
        return factor * unit;
    }

    private void readNet() {
        boolean isDetailed = in.token().is("*D_NET");
        boolean isLogical = isDetailed || in.token().is("*R_NET");
        in.require("the net's name");
        int line = in.line();
        String name = names.name();
        int net = isLogical ? names.net(name) : -1;
        in.require("the net's capacitance");
        double total = value("the net's capacitance");
        NetSums sums = readBody(net);
        if (net < 0 && (!isLogical || supplies.contains(name))) {
            return;
        }
        netCount++;
        if (net >= 0) {
            if (listed.get(net)) {
                throw new InputException(
                        Cause.DUPLICATE,
                        in.file(),
                        line,
                        "the net " + Slice.of(name).quoted() + " is listed again");
            }
            listed.set(net);
        }
        if (net >= 0 && sums.hasOwnCells) {
            capacitances[net] = sums.withoutLoads(total) * capacitanceUnit;
            resistances[net] = isDetailed ? sums.resistors * resistanceUnit : Double.NaN;
            return;
        }
        warnings.add(FOREIGN, in.file(), line, () -> name);
        if (foreignCount++ == 0) {
            firstForeign = name;
            firstForeignLine = line;
        }
    }

    /** What a net's sections add up to, in the file's units. */
    private static final class NetSums {
        private double capacitors;
        private double resistors;
        private double loads;
        private boolean hasOwnCells = true;

        /** Some extractors count the pins' loads in the total, whatever their header says. */
        double withoutLoads(double total) {
            return loads > 0 && capacitors > 0 && total > capacitors + loads / 2 ? capacitors : total;
        }
    }

    /** Reads from after the net's capacitance through its *END. */
    private NetSums readBody(int net) {
        markCells(net);
        NetSums sums = new NetSums();
        in.require(END);
        while (!in.token().is("*END")) {
            Slice keyword = in.token();
            if (keyword.is("*CAP")) {
                sums.capacitors += readElements("a capacitance");
            } else if (keyword.is("*RES")) {
                sums.resistors += readElements("a resistance");
            } else if (keyword.isAny(NET_KEYWORDS)) {
                throw in.unexpected(END);
            } else {
                if (keyword.is("*I") && net >= 0) {
                    in.require("a pin");
                    int cell = names.cellOf(names.name());
                    sums.hasOwnCells &= design.cellCount() == 0 || cell >= 0 && netOfCell[cell] == net + 1;
                } else if (keyword.is("*L")) {
                    in.require("a pin's load");
                    sums.loads += value("a pin's load");
                }
                in.require(END);
            }
        }
        return sums;
    }

    private void markCells(int net) {
        for (int i = 0; net >= 0 && i < design.pinCount(net); i++) {
            int cell = design.pinCell(design.firstPin(net) + i);
            if (cell >= 0) {
                netOfCell[cell] = net + 1;
            }
        }
    }

    /** Adds up a section's "number node [node] value [*SC sensitivity...]", and stops at the next keyword. */
    private double readElements(String what) {
        double sum = 0;
        in.require(END);
        while (!isKeyword()) {
            in.tokenAsCount("an element's number");
            in.require("a node");
            if (Double.isNaN(typical(in.require(what)))) {
                in.require(what);
            }
            sum += value(what);
            if (in.require(END).is("*SC")) {
                while (in.require(END).indexOf(':') > 0) {
                    // A sensitivity to a variation.
                }
            }
        }
        return sum;
    }

    private double value(String what) {
        double value = typical(in.token());
        if (!Numbers.isUsable(value)) {
            throw in.error(
                    Numbers.complaint(in.token(), value, what) + (in.isAtEndOfText() ? "; the file is cut short" : ""));
        }
        return value;
    }

    /** A number, or the middle one of several between colons; else NaN. */
    private static double typical(Slice word) {
        int colon = word.indexOf(':');
        if (colon < 0) {
            return word.toNumber();
        }
        double first = word.part(0, colon).toNumber();
        Slice rest = word.part(colon + 1, word.length());
        int second = rest.indexOf(':');
        return Double.isNaN(first) || second < 0 ? first : rest.part(0, second).toNumber();
    }

    private boolean isKeyword() {
        return in.token().length() > 1
                && in.token().at(0) == '*'
                && Character.isLetter(in.token().at(1));
    }

    private void checkFit() {
        if (foreignCount > MOST_MISFITS * netCount) {
            String message = String.format(
                    Locale.ROOT,
                    "the net %s is not in %s, or is on other cells there, like %,d of the file's %,d nets; this is the SPEF of another design",
                    Slice.of(firstForeign).quoted(),
                    FileNames.plainName(design.file()),
                    foreignCount,
                    netCount);
            throw new InputException(Cause.UNKNOWN_NAME, in.file(), firstForeignLine, message);
        }
        int wired = 0;
        int found = 0;
        for (int net = 0; net < design.netCount(); net++) {
            if (design.pinCount(net) > 1 && (!design.isRouted() || design.routedLength(net) > 0)) {
                int number = net;
                wired++;
                if (listed.get(net)) {
                    found++;
                } else {
                    warnings.add(MISSING, in, () -> design.netName(number));
                }
            }
        }
        if (netCount == 0 || wired - found > MOST_MISFITS * wired) {
            throw in.error(
                    Cause.COUNT_MISMATCH,
                    String.format(
                            Locale.ROOT,
                            "the file ends with only %,d of the %,d wired nets of %s; it is cut short, or is the SPEF of another design",
                            found,
                            wired,
                            FileNames.plainName(design.file())));
        }
    }
}

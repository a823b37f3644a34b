package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that list points. In these texts a "/" with blanks around it stands for a line end. */
class PointListsTest extends ReaderCase {
    private static final String GRID = "grid 3 2 2 / vertical capacity 0 4 / via spacing 0 0 / 0 0 10 10 / ";

    private Path file(String text) {
        return write("points", text.replace("GRID ", GRID).replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            NET none 0 / NET a:b 2 / 1 1 # note / -2.5e1 .5               = 'none:  | a:b: 1 1, -25 0.5'
            2 / 1 / .1 .2 / 2 / 3 4 / 5 6                                 = 1: 0.1 0.2 | 2: 3 4, 5 6
            2 / 3 4 / 5 6                                                 = 1: 3 4, 5 6
            GRID num net 2 / clk 0 2 1 / 5 5 1 / 25 15 2 / 7 1 1 / 1 2 / 1 / 0 0 1 0 1 1 2 = clk: 5 5, 25 15 | 7: 1 2
            NAME:t / COMMENT : a # b / DIMENSION: 2 / NODE_COORD_SECTION / 1 0 0 / 2 4.5e+00 1 / DEMAND_SECTION / 1 9 = t: 0 0, 4.5 1
            33D32945 / SECTION Comment / Name "a # b" / END / SECTION Coordinates / DD 1 1 2 / END / EOF / 33D32945 / SECTION Coordinates / DD 1 3 4 / END / EOF = a # b: 1 2 | 2: 3 4
            33D32945 / SECTION Terminals / Terminals 1 / T 2 / END / SECTION Coordinates / DD 1 1 2 / DD 2 3 4 / END / EOF = 1: 3 4
            """)
    void formatIsToldFromTheContent(String text, String pins) throws LayoutException {
        assertClean(pins, file(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Terminals 1 / Root 1 / T 2",
                "Terminals 2 / root 1 / T 2",
                "Terminals 2 / Root 1 / T 1 / T 2",
                "Terminals 2 / T 1 / T 2 / Root 2",
                "RootP 1 / TP 2 5"
            })
    void rootIsATerminal(String terminals) throws LayoutException {
        String points = "SECTION Coordinates / DD 1 1 2 / DD 2 3 4 / DD 3 5 6 / END / EOF";
        assertClean("1: 1 2, 3 4", file("33D32945 / SECTION Terminals / " + terminals + " / END / " + points));
    }

    @Test
    void gridGivesTheDieAndPinsAreNamedByPosition() throws LayoutException {
        Design design = Layouts.read(file("GRID num net 3 / a 0 1 / 5 5 / b 1 0 / c 2 2 / 1 1 / 2 2"));
        assertEquals(new Box(0, 0, 30, 20), design.die());
        assertEquals(List.of("1", "1", "2"), List.of(design.pinName(0), design.pinName(1), design.pinName(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            NET a 1 / 1 1 / NET a 1 / 2 2 = a: 1 1 | a#2: 2 2 = DUPLICATE      = 3 = earlier one: a
            NET a 1 / 1 1 / 2 2           = a: 1 1, 2 2       = COUNT_MISMATCH = 1 = says 1 but has 2
            NAME : g / EDGE_WEIGHT_TYPE : GEO / NODE_COORD_SECTION / 1 1 2 = g: 1 2 = ASSUMPTION = 2 = GEO
            SECTION Graph / E 1 2 5 / END / SECTION Coordinates / DD 1 1 2 / END / EOF = 1: 1 2 = ASSUMPTION = 2 = edges
            SECTION Coordinates / DD 1 1 2 / END = 1: 1 2 = ASSUMPTION = 3 = EOF
            """)
    void faultGivesAWarning(String text, String pins, Diagnostic.Kind kind, int line, String words)
            throws LayoutException {
        assertWarns(pins, file(text), kind, line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            NET a 2 / 1 1                    = 2 = cut short
            NET a 2 / 1 1 / 2                = 3 = the line ends before
            NET a 1 / 4,5 1                  = 2 = with a point
            NET a 1 / 1 Infinity             = 2 = Infinity
            NET a 1 / 1 2 3                  = 2 = the line to end
            NET a -1                         = 1 = number of pins
            NET a 2000000000                 = 1 = 10,000,000 pins on one net
            2 / 1 / 0 0                      = 3 = cut short
            1 / 2 / 0 0                      = 3 = cut short
            1 / 1 / 0 0 0                    = 3 = three dimensions
            GRID num net 2 / a 0 1 / 5 5 / 0 = 8 = cut short
            GRID num net 999999999999        = 5 = 200,000,000 nets
            DIMENSION : 2 / NODE_COORD_SECTION / 1 0 0 / EOF = 4 = cut short
            NODE_COORD_SECTION / 1 0 0 0     = 2 = three dimensions
            EDGE_WEIGHT_TYPE : EXPLICIT      = 1 = no NODE_COORD_SECTION
            SECTION Coordinates / DD 1 0 0   = 2 = cut short
            SECTION Coordinates / DDD 1 0 0 0 = 2 = two dimensions
            SECTION Graph / Nodes 2 / END / EOF = 1 = no Coordinates
            33D32945 / SECTION Terminals / T 2 / END / SECTION Coordinates / DD 1 0 0 / END / EOF = 2 = no coordinates for its terminal
            """)
    void brokenFileIsRefusedAtItsLine(String text, int line, String words) {
        assertRefused(file(text), line, words);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() throws LayoutException {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(() -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(18) + "f",
                        random.nextGaussian() * Math.pow(10, random.nextInt(9))))
                .limit(5000)
                .toList();
        Design design = Layouts.read(file("NET a 5000 / 0 " + String.join("\n0 ", numbers)));
        for (int pin = 0; pin < numbers.size(); pin++) {
            assertEquals(Double.parseDouble(numbers.get(pin)) + 0.0, design.pinY(pin), numbers.get(pin));
        }
    }
}

package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Placements that are well formed, and cannot be meant. */
class PlausibilityTest extends ReaderCase {
    private Path withCells(int count, IntFunction<String> place) {
        String cells = IntStream.range(0, count)
                .mapToObj(i -> "- c" + i + " INV + PLACED " + place.apply(i) + " ; ")
                .collect(Collectors.joining());
        return design(change(DEF, "COMPONENTS 2 ;", "COMPONENTS " + (count + 2) + " ; " + cells), LEF);
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "10, 10", "10, 2000", "1500, 2000"})
    void heapWarnsAmongAnyNumberOfSpreadCells(int heaped, int count) throws LayoutException {
        Path file = withCells(
                count, i -> i < heaped ? "( 25000 25000 ) " + (i % 2 == 0 ? "N" : "FS") : "( " + i + " 5 ) N");
        assertEquals(
                heaped,
                assertWarns(PAIR, file, Diagnostic.Kind.UNPLACED, 0, "cells heaped")
                        .count());
    }

    @Test
    void cellsMayBeHeapedByTheirCentres() throws LayoutException {
        Path file = withCells(12, i -> i % 2 == 0 ? "( 24100 23100 ) N" : "( 23100 24100 ) E");
        assertEquals(
                12,
                assertWarns(PAIR, file, Diagnostic.Kind.UNPLACED, 0, "cells heaped")
                        .count());
    }

    @Test
    void fewCellsOnOnePointAreNoHeap() throws LayoutException {
        assertClean(PAIR, withCells(900, i -> "( " + i / 9 + " 5 ) N"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10000 20000     | 100000 200000 | 1.6 2.5, 100.4 201 | u2/A
            10000 20000     | 10000 -90000  | 1.6 2.5, 10.4 -89  | u2/A
            ( 50000 50000 ) | ( 50 50 )     | 1.6 2.5, 10.4 21   | u1/Y, u2/A
            NETS 1 ; | PINS 1 ; - in + NET n1 + FIXED ( 5000000 0 ) N ; END PINS NETS 1 ; | 1.6 2.5, 10.4 21, 5000 0 | in
            """)
    void pinFarOffTheDieWarns(String from, String to, String pins, String names) throws LayoutException {
        assertWarns(
                "n1: " + pins,
                design(change(DEF, from, to), LEF),
                Diagnostic.Kind.ASSUMPTION,
                10,
                "outside the die: " + names);
    }

    @Test
    void padJustOffTheDieDoesNot() throws LayoutException {
        assertClean("n1: 1.6 2.5, -7.6 61", design(change(DEF, "10000 20000", "-8000 60000"), LEF));
    }
}

package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of the ISPD 2024 contest. */
class AccessPointsTest extends ReaderCase {
    private static final String NETS = "d[0]\n(\n[(0, 0, 0), (1, 0, 1)]\n[(0, 2, 1)]\n)\n";
    private static final String GRID = "2 3 2\n0.5 4 1 1\n100 200\n300\nmetal1 0 50\n1 1 1\n1 1 1\n";
    private static final String PINS = "d[0]: 0 150, 300 300";

    @Test
    void eitherFileOpensTheDesignWhateverItsName() throws LayoutException {
        Path nets = write("a.net", NETS);
        assertEquals(
                new Box(0, 0, 300, 300), assertClean(PINS, write("a.cap", GRID)).die());
        assertClean(PINS, nets);
        assertClean(PINS, write("a.txt", NETS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ', '        | ,
            [(0, 2, 1)] | u2/A, -0.5, [(0, 2, 1)]
            [(0, 2, 1)] | [ ( 0 , 2 , 1 ) ]
            """)
    void otherSpellingsChangeNothing(String from, String to) throws LayoutException {
        write("a.cap", GRID);
        assertClean(PINS, write("a.net", change(NETS, from, to)));
    }

    @Test
    void netsAloneAreMeasuredInGridCells() throws LayoutException {
        assertWarns("d[0]: 0 0.5, 2 1", write("a.net", NETS), Diagnostic.Kind.ASSUMPTION, 0, "no .cap file");
    }

    @Test
    void gridAloneOrOfAnotherDesignIsRefused() {
        assertRefused(write("a.cap", GRID), 0, "no nets");
        assertRefused(write("a.net", change(NETS, "(0, 2, 1)", "(0, 3, 1)")), 4, "no column 3");
    }

    @Test
    void netCutAnywhereIsRefused() {
        write("a.cap", GRID);
        for (int length = 0; length < NETS.strip().length(); length++) {
            Path file = write("a.net", NETS.substring(0, length));
            assertThrows(LayoutException.class, () -> Layouts.read(file), NETS.substring(0, length));
        }
    }
}

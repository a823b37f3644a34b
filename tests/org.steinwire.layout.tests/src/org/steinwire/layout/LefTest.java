package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LefTest extends ReaderCase {
    private static final String SHAPE = "RECT 0.2 0.8 0.6 1.2 ;";

    private Path changed(String from, String to) {
        return design(DEF, change(LEF, from, to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECT MASK 2 ( 0 0 ) ( 1 2 ) ;                     | 10.5 21
            POLYGON 0 0 0 2 1 2 1 1 2 1 2 0 ;                 | 11 21
            WIDTH 0.1 ; PATH 0 1 1 1 ;                        | 10.5 21
            VIA MASK 031 0.5 0.25 V12 ;                       | 10.5 20.25
            RECT MASK 1 ITERATE 0 0 1 1 DO 2 BY 3 STEP 1 1 ;  | 11 21.5
            VIA ITERATE MASK 1 0 0 V12 DO 3 BY 1 STEP 1 0 ; RECT 1 4 1 4 ; | 11 21
            RECT 0 0 1 1 ; END PORT LAYER M2 ; RECT 1 1 2 4 ; | 11 21.5
            CLASS CORE ;                                      | 11 22
            """)
    void pinIsAtTheMeanOfItsShapes(String shapes, String pin) throws LayoutException {
        assertClean("n1: 1.6 2.5, " + pin, changed(SHAPE, shapes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CLASS CORE ;", "END Y"})
    void originMovesPinsBeforeTheyTurnWhereverItIsStated(String before) throws LayoutException {
        String lef = change(LEF, before, before + " ORIGIN 0.1 0.25 ;");
        assertClean("n1: 1.7 2.75, 10.5 22.75", design(change(DEF, "20000 ) N", "20000 ) FS"), lef));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NONDEFAULTRULE wide\n LAYER M1 WIDTH 0.3 ; END M1\n SPACING SAMENET M1 M1 0.4 ; END SPACING\nEND wide",
                "PROPERTYDEFINITIONS\n MACRO kind STRING ;\nEND PROPERTYDEFINITIONS",
                "LAYER M1\n PROPERTY LEF58_X \"\nMACRO x ;\nEND M1\" ;\nEND M1",
                "SITE macro\n SIZE 1 BY 1 ;\nEND macro",
                "BEGINEXT \"x\"\nMACRO \" \nENDEXT",
                "UNITS\nEND UNITS",
                "END LIBRARY\n\uFEFF"
            })
    void whatComesBeforeTheMacrosIsPassedOver(String text) throws LayoutException {
        assertClean(PAIR, changed("MACRO INV", text + "\nMACRO INV"));
    }

    @Test
    void obstructionsAndPropertiesAreNotPins() throws LayoutException {
        String extras = "OBS LAYER M1 ; RECT 0 0 9 9 ; END DENSITY LAYER M1 ; RECT 0 0 1 1 5 ; END"
                + " TIMING FROMPIN A ; END TIMING PROPERTY a 1 SIZE 2 ;";
        assertClean(PAIR, changed("END INV", extras + " END INV"));
    }

    @Test
    void busPinMatchesAcrossBracketsAndEscapes() throws LayoutException {
        String lef = change(change(LEF, "PIN A", "PIN A<0>"), "END A", "END A<0>");
        assertClean(PAIR, design(change(DEF, "u2 A", "u2 A\\[0\\]"), lef));
    }

    @Test
    void firstOfTwoDefinitionsStandsAndOnlyADifferenceWarns() throws LayoutException {
        write("more.tlef", LEF);
        assertClean(PAIR, design(DEF, LEF));
        write("more.tlef", change(LEF, SHAPE, "RECT 0 0 1 1 ;"));
        assertWarns(PAIR, design(DEF, LEF), Diagnostic.Kind.DUPLICATE, 6, "INV");
    }

    @ParameterizedTest
    @CsvSource({"END INV, END INV_OLD, 16, INV_OLD for INV", "END A, END B, 10, B for A", "END A, END, 10, none for A"})
    void endWithAnotherNameClosesTheOpenBlock(String from, String to, int line, String words) throws LayoutException {
        assertWarns(PAIR, changed(from, to), Diagnostic.Kind.SYNTAX, line, words);
    }

    @Test
    void brokenObstructionCostsOnlyItself() throws LayoutException {
        Path file = changed("END INV", "OBS LAYER M1 ; RECT 0 0 1 ; RECT 0 0 1 1 ; END END INV");
        assertWarns(PAIR, file, Diagnostic.Kind.SYNTAX, 16, "a y coordinate");
    }

    @Test
    void macroWithoutSizeWarns() throws LayoutException {
        assertWarns(PAIR, changed("SIZE 2 BY 4 ;", ""), Diagnostic.Kind.ASSUMPTION, 6, "no SIZE: INV");
    }

    @Test
    void namedFilesAndFoldersReplaceTheDesignsFolder() throws LayoutException, IOException {
        Path def = design(DEF, "broken");
        Path lef = write("pdk/Cells.LEF.gz", gzip(LEF.getBytes(StandardCharsets.UTF_8)));
        write("pdk/._Cells.lef", new byte[] {0, 5, 22, 7});
        assertEquals(PAIR, pins(Layouts.read(def, List.of(lef), Progress.NONE)));
        assertEquals(PAIR, pins(Layouts.read(def, List.of(lef.getParent()), Progress.NONE)));
        List<Path> missing = List.of(folder.resolve("none.lef"));
        LayoutException error = assertThrows(LayoutException.class, () -> Layouts.read(def, missing, Progress.NONE));
        assertEquals(missing.get(0) + ": no such file or folder", error.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            M1 ; RECT 0.2     | M1 RECT 0.2     | 8  | a ';' is missing before 'RECT'
            CLASS CORE ;      | CLASS CORE      | 4  | a ';' is missing before 'SIZE'
            RECT 0.2          | RETC 0.2        | 8  | 'RETC'
            0.6 1.2 ;         | 0.6 ;           | 8  | a y coordinate
            SIZE 2            | SIZE -2         | 4  | negative
            END A             | ~~              | 11 | END A
            """)
    void brokenLibraryIsRefusedAtItsOwnLine(String from, String to, int line, String words) {
        assertEquals(
                folder.resolve("cells.lef"),
                assertRefused(changed(from, to), line, words).file());
    }

    @Test
    void libraryCutInsideAMacroIsRefused() {
        for (int length = LEF.indexOf("MACRO") + 1; length < LEF.indexOf("\nEND LIBRARY"); length++) {
            Path file = design(DEF, LEF.substring(0, length));
            assertThrows(LayoutException.class, () -> Layouts.read(file), LEF.substring(0, length));
        }
    }
}

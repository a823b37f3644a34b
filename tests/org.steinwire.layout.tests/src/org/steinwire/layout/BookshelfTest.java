package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookshelfTest extends ReaderCase {
    private static final Map<String, String> PARTS = Map.of(
            "aux", "RowBasedPlacement : b.nodes b.nets b.wts b.pl b.scl\n",
            "nodes", "UCLA nodes 1.0\nNumNodes : 3\nNumTerminals : 1\n a 4 2\n b 6 2\n p 0 0 terminal_NI\n",
            "nets", "UCLA nets 1.0\nNumNets : 1\nNumPins : 3\nNetDegree : 3 n0\n a O : 1.5 -0.5\n b I\n p B : 0 0\n",
            "pl", "UCLA pl 1.0\na 0 0 : N\nb 10 8 : N\np -5 30 : N /FIXED_NI\n");
    private static final String PINS = "n0: 3.5 0.5, 13 9, -5 30";

    private Path aux;

    @BeforeEach
    void writeParts() {
        PARTS.forEach((kind, text) -> write("b." + kind, text));
        aux = folder.resolve("b.aux");
    }

    private Path changed(String kind, String from, String to) {
        write("b." + kind, change(PARTS.get(kind), from, to));
        return aux;
    }

    @ParameterizedTest
    @ValueSource(strings = {"aux", "nodes", "nets", "pl"})
    void anyPartOpensTheDesign(String kind) throws LayoutException {
        Design design = assertClean(PINS, folder.resolve("b." + kind));
        assertEquals(folder.resolve("b.nets"), design.netFile());
        assertEquals(4, design.netLine(0));
        assertEquals("b", design.pinName(1));
    }

    @ParameterizedTest
    @CsvSource({"S, 0.5 1.5", "FN, 0.5 0.5", "FS, 3.5 1.5", "W, 1.5 3.5", "E, 0.5 0.5", "FW, 0.5 3.5", "FE, 1.5 0.5"})
    void offsetTurnsWithTheNode(String orientation, String pin) throws LayoutException {
        assertClean("n0: " + pin + ", 13 9, -5 30", changed("pl", "a 0 0 : N", "a 0 0 : " + orientation));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aux   | RowBasedPlacement : b.nodes | rowbasedplacement:B.NODES
            aux   | b.pl             | /gone/away/b.pl
            nets  | NetDegree : 3 n0 | netdegree:3
            nets  | a O : 1.5        | a O:1.5
            nets  | b I              | b
            nodes | p 0 0 terminal_NI | p terminal
            pl    | 30 : N /FIXED_NI | 30:N/FIXED
            pl    | 8 : N            | 8
            pl    | UCLA pl 1.0      | unused 1 1
            pl    | a 0 0 : N        | a 0 0 DIMS = (4, 2) : N
            pl    | a 0 0 : N        | a 0 0 : N dims=(4,2)
            pl    | a 0 0 : N        | a 0 0 DIMS = ( 4.0 , 2.0 ):N /FIXED
            pl    | a 0 0 : N        | a 0 0 DIMS (4 2)
            nets  | 1.5 -0.5         | %37.5 %-25.0
            nets  | 1.5 -0.5         | 37.5% -25%
            nets  | 1.5 -0.5         | % 37.5 -0.5
            nets  | : 1.5 -0.5       | :%37.5 %-25
            nets  | b I              | b I / A
            nets  | b I              | b I/A : 0 0
            nets  | b I              | b /A
            nets  | b I              | b I / A : %0 %0
            nets  | b I              | b I : 0 0 / A
            """)
    void otherSpellingsChangeNothing(String kind, String from, String to) throws LayoutException {
        assertClean(PINS, changed(kind, from, to));
    }

    @Test
    void anotherPlacementReplacesTheListedOne() throws LayoutException, IOException {
        Path better = write("run2.pl", change(PARTS.get("pl"), "b 10 8", "b 0 8"));
        assertClean("n0: 3.5 0.5, 3 9, -5 30", better);
        write("c.aux", "RowBasedPlacement : c.nodes c.nets c.pl");
        assertRefused(better, 0, "several .aux files");
        assertClean("n0: 3.5 0.5, 3 9, -5 30", Files.move(better, folder.resolve("b.run2.pl")));
    }

    @Test
    void partsAreFoundWithoutAnAuxAndWhenGzipped() throws LayoutException, IOException {
        write("b.nets.gz", gzip(Files.readAllBytes(folder.resolve("b.nets"))));
        Files.delete(folder.resolve("b.nets"));
        assertClean(PINS, aux);
        Files.delete(aux);
        assertClean(PINS, folder.resolve("b.pl"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.79769e+308",
                "-1.7976931348623157E308",
                "1.79769313486232e+308",
                "3.40282e+38",
                "inf",
                "-Infinity",
                "1.#INF"
            })
    void largestNumberMarksAnUnplacedNode(String mark) throws LayoutException {
        Path file = changed("pl", "b 10 8", "b " + mark + " " + mark);
        assertWarns("n0: 3.5 0.5, -5 30", file, Diagnostic.Kind.UNPLACED, 6, "place: b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hardrectilinear 4 (0, 0) (0, 2) (6, 2) (6, 0)       | : N               | 13 9
            HardRectilinear 6 (1,1) (1,3) (4,3) (4,2) (7,2) (7,1) | : E             | 11 11
            hardrectilinear 4 (0, 0) (0, 2) (6, 2) (6, 0)       | DIMS = (6, 2) : E | 11 11
            hardrectilinear 4 (0, 0) (0, 2) (6, 2) (6, 0)       | DIMS = (2, 6) : E | 11 11
            softrectangular 12 0.3 3.0                          | DIMS = (4, 3)     | 12 9.5
            """)
    void floorplanOpensByAnyPart(String block, String placement, String pin) throws LayoutException, IOException {
        Files.delete(folder.resolve("b.nodes"));
        write(
                "b.blocks",
                "UCSC blocks 1.0\nNumSoftRectangularBlocks : 0\nNumHardRectilinearBlocks : 2\nNumTerminals : 1\n"
                        + "a hardrectilinear 4 (0, 0) (0, 2) (4, 2) (4, 0)\nb " + block + "\np terminal\n");
        write("b.pl", "UMICH blocks 1.0\na 0 0\nb 10 8 " + placement + "\np -5 30\n");
        String pins = "n0: 3.5 0.5, " + pin + ", -5 30";
        assertClean(pins, write("b.aux", "BlockPlacement : b.blocks b.nets b.pl\n"));
        Files.delete(aux);
        for (String kind : List.of("blocks", "nets", "pl")) {
            assertClean(pins, folder.resolve("b." + kind));
        }
    }

    @Test
    void softBlockWithNoShapeIsASquareWithAWarning() throws LayoutException {
        Path file = changed("nodes", "b 6 2", "b softrectangular 16 0.5 2");
        assertWarns("n0: 3.5 0.5, 12 10, -5 30", file, Diagnostic.Kind.ASSUMPTION, 5, "no DIMS");
    }

    @Test
    void rowsGiveTheDie() throws LayoutException {
        write(
                "b.scl",
                "UCLA scl 1.0\nCoreRow Horizontal\n Coordinate : 2\n Height : 9\n Sitespacing : 2\n SubrowOrigin : 1 NumSites : 20\nEnd\n");
        Design design = assertClean(PINS, aux);
        assertEquals(new Box(1, 2, 41, 11), design.die());
        assertEquals(new Box(-5, 0, 41, 30), design.bounds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pl    | b 10 8      | z 10 8      | 3.5 0.5, -5 30        | UNPLACED       | 6 | place: b
            nets  | b I         | z I         | 3.5 0.5, -5 30        | UNKNOWN_NAME   | 6 | file: z
            nodes | b 6 2       | z 6 2       | 3.5 0.5, 10 8, -5 30  | UNKNOWN_NAME   | 6 | file: b
            nets  | NumPins : 3 | NumPins : 4 | 3.5 0.5, 13 9, -5 30  | COUNT_MISMATCH | 3 | NumPins
            pl    | b 10 8      | b 0 0       | 3.5 0.5, 3 1, -5 30   | UNPLACED       | 0 | a, b
            """)
    void faultGivesAWarning(
            String kind, String from, String to, String pins, Diagnostic.Kind fault, int line, String words)
            throws LayoutException {
        assertWarns("n0: " + pins, changed(kind, from, to), fault, line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aux   | b.pl         | gone.pl      | 1 | gone.pl is missing
            aux   | b.pl         | b.route      | 0 | no .pl file
            nets  | NumNets : 1  | NumNets : 2  | 7 | cut short
            nets  | Degree : 3   | Degree : 4   | 7 | cut short
            nets  | 1.5 -0.5     | 1.5          | 5 | y offset
            nodes | NumNodes : 3 | NumNodes : 4 | 6 | cut short
            nodes | UCLA nodes   | UCLA pl      | 1 | UCLA nodes
            pl    | b 10 8       | a 10 8       | 3 | listed again
            """)
    void brokenPartIsRefused(String kind, String from, String to, int line, String words) {
        assertEquals(
                folder.resolve("b." + kind),
                assertRefused(changed(kind, from, to), line, words).file());
    }

    @Test
    void placersInputIsRefused() {
        write("b.pl", "UCLA pl 1.0\na 0 0\nb 0 0\np 0 0\n");
        assertRefused(aux, 0, "nothing is placed");
    }
}

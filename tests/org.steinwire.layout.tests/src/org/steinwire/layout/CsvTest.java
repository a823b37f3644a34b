package org.steinwire.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a "/" with blanks around it stands for a line end. */
class CsvTest extends ReaderCase {
    private Path table(String text) {
        return write("p.csv", text.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "net,pin,x,y / a,p1,0,0 / a,p2,4.5,-3.25",
                "Pin export, x and y / 6\" wafer /  / Y (um);X (um);Net Name / 0;0;a / ;; / -3,25;4,5;a",
                "sep=; / net;x;y;; / a;0;0;; / a;4.5;\u22123,25;;",
                "NET\tX_Coord\tY_Coord\tnote / a\t0\t0\t / a\t4.5\t-3.25\t\"two\nlines\"",
                "\"net\", \"x\", \"y\" /  a , 0 , 0 /  \"a\", \"4,5\", \"-3,25\"",
                "pins with x y / # net  x (um)  y (um) / {a}   0 0 /   a 45e-1 -3.25 ",
                "module\tx (um)\ty\tnet / m\t0.000\t0.000\ta / m\t4.500\t-3.250\ta",
                "net,pin,x,y / ,,um,um / a,p1,0,0 / a,p2,4.5,-3.25",
                "net;x;y / -;[\u00b5m];[\u00b5m] / a;0;0 / a;4,5;-3,25",
                "x\ty\tnet / (Microns)\t(microns)\ttext / 0\t0\ta / 4.5\t-3.25\ta",
                "net x y /  nm nm / a 0 0 / a 4.5 -3.25",
                "net pin x y / - - DBU DBU / a p 0 0 / a q 4.5 -3.25",
                "net,x,y,cap / Units,in mm,in mm,fF / a,0,0,1 / a,4.5,-3.25,1",
                "macro net pin x y / M a A 0 0 / M a B 4.5 -3.25",
                "net|x|y / a|0|0 / # page 2 / net|x|y / a|4.5|-3.25"
            })
    void tablesAsToolsWriteThemGiveTheSamePins(String text) throws LayoutException {
        assertClean("a: 0 0, 4.5 -3.25", table(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,y / 1,2 / 3,4", "name;y;x / p;2;1 / q;4;3", "1 2 / 3 4", "# points / 1,2 / 3,4"})
    void tableWithoutNetsIsOneNet(String text) throws LayoutException {
        assertClean("p: 1 2, 3 4", table(text));
    }

    @Test
    void scatteredRowsAreGatheredWithTheirNames() throws LayoutException {
        Path file = table("net,inst,pin,x [nm],y / a,u1,A,1,1 / \"b,\"\"c\",u2,B,2,2 / a,u3,C,3,3");
        Design design = assertClean("a: 1 1, 3 3 | b,\"c: 2 2", file);
        assertEquals(List.of("u3/C", "nm", 3), List.of(design.pinName(1), design.unit(), design.netLine(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1,234;2,5         | 1.234 2.5
            1,234;2.5         | 1234 2.5
            1.234;2,5         | 1234 2.5
            1.234;0.125       | 1.234 0.125
            1,234;1,000,000   | 1234 1000000
            1.234,5;1 234,5   | 1234.5 1234.5
            1'234.5;1,234.5   | 1234.5 1234.5
            """)
    void otherValuesSettleWhatAMarkMeans(String row, String pin) throws LayoutException {
        assertClean("p: " + pin, table("x;y / " + row));
    }

    @Test
    void rowOfUnitsLabelsTheResults() throws LayoutException {
        assertEquals("nm", assertClean("p: 1 2", table("x,y / [nm],[nm] / 1,2")).unit());
    }

    @Test
    void doubtsGiveWarnings() throws LayoutException {
        assertWarns("p: 1.234 5", table("x;y / 1.234;5"), Diagnostic.Kind.ASSUMPTION, 2, "1.234");
        assertWarns("p: 1 2", table("Netz,x,y / a,1,2"), Diagnostic.Kind.ASSUMPTION, 1, "Netz");
        assertWarns(
                "p: 1 1, 2 2, 3 3",
                table("name,x,y / a,1,1 / a,2,2 / b,3,3"),
                Diagnostic.Kind.ASSUMPTION,
                1,
                "repeat: name");
        assertWarns("a: 1 2", table("net,pin,x,y / a,p,1,2 / a,q,,"), Diagnostic.Kind.UNPLACED, 3, "a q");
        assertWarns("p: 1.234 5", table("x\ty / 1.234\t5"), Diagnostic.Kind.ASSUMPTION, 2, "1.234");
        assertWarns("a: 1 2 | A: 3 4", table("net,x,y / a,1,2 / A,3,4"), Diagnostic.Kind.ASSUMPTION, 3, "stop: A");
        assertWarns(
                "a: 1 2, 3 4", table("net,x,y / a,1,2 / a,3,4 / Total,4,6"), Diagnostic.Kind.ASSUMPTION, 4, "totals");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            net,x,y / a,0,0 / a,NaN,1            | 3 | 'NaN'
            net,x,y / a,0,0 / a,1                | 3 | a number in 'y'
            net,x,y / a,1e999,0                  | 2 | too large
            net,x,y / a,4,5,3,25                 | 2 | 5 fields
            net,x,y / a,0,0 / ,1,1               | 3 | no net
            title / x;y / 1,234;5                | 3 | ambiguous
            x;y / 1.234;5.5 / 2,5;0              | 2 | ambiguous
            x,y,note / 0,0,"open / 1,1,b / 2,2,c | 2 | quote
            net,x,y / "a"b,0,0                   | 2 | quote
            x (um),y (nm) / 0,0                  | 1 | differ in unit
            x,y / um,nm / 0,0                    | 2 | differ in unit
            x,y,x / 0,0,0                        | 1 | two columns
            net,x,y                              | 1 | no row
            a,0,0 / a,1,1                        | 1 | add a header
            """)
    void doubtfulTableIsRefusedAtItsLine(String text, int line, String words) {
        assertRefused(table(text), line, words);
    }
}

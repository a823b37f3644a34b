package org.steinwire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StretchTest {
    /** The driver is listed last. */
    private static final String PINS = """
            net,pin,x,y,direction
            u,a/A,10,4,input
            u,b/A,0,8,input
            u,c/A,10,8,input
            u,d/Y,0,0,output
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeDesign() throws IOException {
        shell = new Shell(folder).write("u.csv", PINS);
    }

    @Test
    void aBoundShortensThePathFromTheDriver() {
        String row = shell.run("estimate ./u.csv --format csv --max-stretch 1 --columns driver,path")
                .out()
                .lines()
                .toList()
                .get(1);
        assertTrue(row.startsWith("u,4,18,22,22,") && row.endsWith(",d/Y,18"), row);
    }

    @Test
    void aBoundedTreeStartsAtTheDriver() {
        String json = shell.run("estimate ./u.csv --format json --trees --max-stretch 1.5")
                .out();
        assertTrue(
                json.contains("\"max_stretch\":1.5") && json.contains("\"x\":[0,") && json.contains("\"y\":[0,"), json);
    }

    @Test
    void withoutABoundThePathIsMeasuredFromTheDriverAllTheSame() throws IOException {
        shell.write("l.csv", "net,pin,x,y,direction\nl,a/A,0,0,in\nl,b/Y,3,0,out\nl,c/A,10,0,in\n");
        assertTrue(
                shell.run("estimate ./l.csv --format csv --columns path").out().endsWith(",7\n"));
        assertEquals(
                Status.OVER_BUDGET,
                shell.run("estimate ./l.csv --limit path:*=6.9").status());
    }

    @Test
    void netsOfNoOrOnePinHaveNoPath() throws IOException {
        shell.write("few.nets", "NET none 0\nNET one 1\n1 1\n");
        assertEquals(
                List.of("none,0,0,0,0,0,true,,,0", "one,1,0,0,0,0,true,,1,0"),
                shell.run("estimate ./few.nets --format csv --max-stretch 1 --columns driver,path")
                        .out()
                        .lines()
                        .skip(1)
                        .toList());
        assertEquals(
                Status.DONE,
                shell.run("estimate ./few.nets --format json --trees --max-stretch 1")
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.99", "-1", "NaN", "Infinity", "1e999", "fast", "1,5"})
    void aStretchBelowOneOrNotANumberIsRefusedByName(String stretch) {
        Shell.Result result = shell.run("estimate ./u.csv --max-stretch=" + stretch);
        assertEquals(Status.BAD_INPUT, result.status());
        assertTrue(result.err().contains("--max-stretch") && result.err().contains("'" + stretch + "'"), result.err());
    }
}

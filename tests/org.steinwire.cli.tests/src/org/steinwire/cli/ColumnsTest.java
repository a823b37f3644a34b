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
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeDesign() throws IOException {
        shell = new Shell(folder).write("a.nets", Shell.NETS);
    }

    @Test
    void addedColumnsFollowTheUsualOnesEachOnce() {
        assertEquals(
                List.of(
                        "net,pins,hpwl,mst,steiner,reduction_percent,optimal,routed,vertical,horizontal",
                        "data[3],2,10.5,10.5,10.5,0,true,,4.5,6"),
                lines(
                        "estimate ./a.nets --format csv --net data* --columns vertical,MST --columns horizontal,vertical"));
    }

    @Test
    void aColumnThatSumsAddsItsTotal() {
        assertTrue(lines("estimate ./a.nets --format csv --summary --columns horizontal")
                .get(1)
                .endsWith(",,10"));
        assertTrue(shell.run("estimate ./a.nets --format json --columns vertical")
                .out()
                .contains("\"routed\":null,\"vertical\":7.5},\"nets\""));
        assertTrue(lines("estimate ./a.nets --columns vertical").stream()
                .anyMatch(line -> line.matches(" +Vertical +7.50")));
    }

    @Test
    void theSettingsFileAddsColumnsToo() throws IOException {
        shell.write("steinwire.properties", "columns = vertical, horizontal");
        assertTrue(lines("estimate ./a.nets --format csv").get(0).endsWith("routed,vertical,horizontal"));
    }

    @Test
    void aDiffGivesBothSidesOfAnAddedColumn() throws IOException {
        shell.write("b.nets", "NET tee 2\n0 0\n1 2\n");
        assertEquals(
                List.of(
                        "net,before,after,change,before_vertical,after_vertical",
                        "data[3],10.5,,-10.5,4.5,",
                        "tee,7,3,-4,3,2"),
                lines("diff ./a.nets ./b.nets --format csv --top 2 --columns vertical"));
    }

    @Test
    void anyColumnSortsWithoutBeingAdded() {
        assertEquals(
                List.of("data[3]", "tee", "lone"),
                shell.run("estimate ./a.nets --format csv --sort vertical").names());
    }

    @Test
    void aLimitNamesTheNetAndTheColumn() {
        Shell.Result result =
                shell.run("estimate ./a.nets --limit horizontal:*=4 --limit pins:t*=2 --limit vertical:*=4.5");
        assertEquals(Status.OVER_BUDGET, result.status());
        assertEquals("""
                a.nets:5: net data[3] has horizontal 6 units, which is 2 over its budget of 4
                a.nets:1: net tee has pins 3, which is 1 over its budget of 2
                """, result.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--limit routed:*=500 | no net is routed, so there is no 'routed' to limit",
                "--limit vertical:*=5 --metric euclidean | the metric is not rectilinear",
                "--sort detour | no net is routed, so there is no 'detour' to sort by",
                "--columns extra --strict | warning: no net is routed"
            })
    void aColumnThatCanHaveNoFiguresNeverPassesInSilence(String flags, String message) {
        Shell.Result result = shell.run("estimate ./a.nets " + flags);
        assertEquals(Status.BAD_INPUT, result.status());
        assertTrue(result.err().contains(message), result.err());
    }

    private List<String> lines(String command) {
        return shell.run(command).out().lines().toList();
    }

    @Test
    void tablesShowNamesWithoutEscapesAndCsvKeepsThem() throws IOException {
        shell.write("e.nets", "NET d\\[3\\] 2\n0 0\n1 2\n");
        assertTrue(shell.run("estimate ./e.nets").out().contains(" d[3] "));
        assertTrue(shell.run("estimate ./e.nets --budget *=1").err().contains("net d[3] is 3"));
        assertEquals(
                List.of("d\\[3\\]"), shell.run("estimate ./e.nets --format csv").names());
    }
}

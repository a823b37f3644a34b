package org.steinwire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupByCommandTest {
    private Shell shell;

    @BeforeEach
    void writeDesign(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .write("a.nets", "NET cpu/alu/a 2\n0 0\n3 0\nNET cpu/clk 2\n0 0\n0 5\nNET =io/b 2\n0 0\n1 1\n");
    }

    @Test
    void theTableIndentsEachBlocksParts() {
        String out = shell.run("estimate ./a.nets --group-by block --summary").out();

        assertTrue(out.matches("(?s).*\n  cpu +80.0 % +8.00 +2\n    alu +30.0 % +3.00 +1\n  =io +20.0 %.*"), out);
    }

    @Test
    void csvAndJsonGiveEveryGroupWithItsDepth() {
        assertEquals(
                List.of(
                        "group,depth,nets,pins,hpwl,mst,steiner,reduction_percent,routed",
                        "cpu,1,2,4,8,8,8,0,",
                        "cpu/alu,2,1,2,3,3,3,0,",
                        "'=io,1,1,2,2,2,2,0,"),
                shell.run("estimate ./a.nets --group-by block --summary --format csv")
                        .out()
                        .lines()
                        .toList());
        assertTrue(shell.run("estimate ./a.nets --group-by kind --format json")
                .out()
                .contains("{\"group\":\"clock\",\"depth\":1,\"nets\":1,\"pins\":2,\"hpwl\":5,"));
    }

    @Test
    void anUnknownGroupingIsRefusedWithTheChoices() {
        Shell.Result result = shell.run("estimate ./a.nets --group-by colour");

        assertEquals(2, result.status());
        assertTrue(result.err().contains("block, kind"), result.err());
    }
}

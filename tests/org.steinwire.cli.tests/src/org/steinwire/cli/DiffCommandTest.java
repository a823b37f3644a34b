package org.steinwire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private Shell shell;

    @BeforeEach
    void writeDesigns(@TempDir Path folder) throws IOException {
        shell = new Shell(folder)
                .write("a.nets", Shell.NETS)
                .write("b.nets", "NET data[3] 2\n0 0\n20 0\nNET new 2\n0 0\n0 1\nNET lone 1\n0 0\n");
    }

    @Test
    void listsTheLargestChangesFirstWithAGapWhereANetIsMissing() {
        assertEquals(
                "net,before,after,change\ndata[3],10.5,20,9.5\ntee,7,,-7\nnew,,1,1\nlone,0,0,0\n",
                shell.run("diff ./a.nets ./b.nets --format csv").out());
    }

    @Test
    void jsonHasBothTotalsAndNullForAMissingNet() {
        String json = shell.run("diff ./a.nets ./b.nets --format json").out();

        assertTrue(
                json.contains("\"before\":{\"nets\":3,\"pins\":6,\"hpwl\":17.5,\"mst\":19.5,\"steiner\":17.5,"), json);
        assertTrue(json.contains("{\"name\":\"tee\",\"before\":7,\"after\":null,\"change\":-7}"), json);
    }

    @Test
    void theTableCountsAddedAndRemovedNets() {
        assertTrue(shell.run("diff ./a.nets ./b.nets").out().contains("1 net added, 1 removed"));
    }

    @Test
    void growthPastTheLimitExitsOne() {
        Shell.Result over = shell.run("diff ./a.nets ./b.nets --max-growth 19.9%");

        assertEquals(1, over.status());
        assertEquals("b.nets: the total wire length changed by 20 %, over the limit of 19.9 %\n", over.err());
        assertEquals(0, shell.run("diff ./a.nets ./b.nets --max-growth 20").status());
        assertEquals(0, shell.run("diff ./b.nets ./a.nets --max-growth -10").status());
    }
}

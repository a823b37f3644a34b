package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steinwire.solver.Metric;

class CommandPackageTest {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = Folders.unzip(Checkout.CURRENT.commandArchive(), folder.resolve("My Tools"))
                .resolve("steinwire");
        Folders.copy(Checkout.CURRENT.sampleFolder(), folder.resolve("my design"));
    }

    @Test
    void runsFromAPathWithSpacesThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("sw"), folder.relativize(home.resolve("bin/steinwire")));

        Run run = Run.of(folder, link.toString(), "estimate", "my design/sample.def", "--summary", "--format", "csv");

        assertEquals(
                Sample.total(Metric.RECTILINEAR),
                Double.parseDouble(run.succeeded().out().split("\n")[1].split(",")[4]));
    }

    @Test
    void keepsNamesOutsideAsciiInTheCLocaleAndPassesJavaOptions() throws IOException {
        String script = "f=$(printf '\\303\\274.nets'); printf 'NET \\316\\274 2\\n0 0\\n1 2\\n' > \"$f\"; "
                + "LC_ALL=C JAVA_OPTS='-XX:+UseG1GC -Xmx64m' \"$0\" estimate \"$f\" --format csv";

        Run run = Run.of(
                folder, "bash", "-c", script, home.resolve("bin/steinwire").toString());

        assertEquals("\u03bc,2,3,3,3,0,true,", run.succeeded().out().split("\n")[1]);
    }

    @Test
    void theShellCompletesFlags() throws IOException {
        String script =
                "source completion/steinwire.bash; COMP_LINE='steinwire diff --max-g'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; "
                        + "_complete_steinwire; echo \"${COMPREPLY[@]}\"";

        assertEquals(
                "--max-growth",
                Run.of(home, "bash", "-c", script).succeeded().out().strip());
    }

    @Test
    void theWindowsScriptHasWindowsLineEndings() throws IOException {
        assertTrue(Files.readString(home.resolve("bin/steinwire.cmd")).matches("([^\r\n]*\r\n)+"));
    }
}

package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command, as scripts and flows use it. */
class StartScriptTest {
    private static final String TOTALS = "\"$0\" estimate a.nets --summary --format csv";

    @TempDir
    static Path cache;

    @TempDir
    Path folder;

    @BeforeEach
    void writeDesign() throws IOException {
        Files.writeString(folder.resolve("a.nets"), "NET a 2\n0 0\n3 4\n");
    }

    private Run bash(String script) throws IOException {
        return Run.of(
                folder,
                "env",
                "XDG_CACHE_HOME=" + cache,
                "bash",
                "-c",
                script,
                Checkout.CURRENT.command().toString());
    }

    @ParameterizedTest
    @CsvSource({"-, ''", "/dev/stdout, ''", "/dev/stderr, 2>&1", "/dev/fd/3, 3>>log", "link, ''"})
    void anOpenStreamIsAddedToAndNeverReplaced(String name, String redirection) throws IOException {
        String script = "ln -s /dev/fd/1 link; echo old > log; { %s --output %s %s; echo after; } >> log; cat log";
        assertEquals(
                "old\n" + bash(TOTALS).out() + "after\n",
                bash(script.formatted(TOTALS, name, redirection)).succeeded().out());
    }

    @Test
    void aStreamThatIsOpenOnlyForReadingIsNotWritten() throws IOException {
        Run run = bash("echo old > notes; " + TOTALS + " --output /dev/fd/3 3<notes; echo $?; cat notes");
        assertEquals("2\nold\n", run.out(), run.err());
    }

    @Test
    void standardInputIsPassedOnOrMayBeClosed() throws IOException {
        String totals = bash(TOTALS + " <&-").succeeded().out();
        assertEquals(
                totals,
                bash(TOTALS.replace("a.nets", "/dev/stdin") + " < a.nets").out());
    }

    @Test
    void onlyAnExceededBudgetGivesStatusOne() throws IOException {
        assertEquals(1, bash(TOTALS + " --max-total 1").status());
        for (String option : List.of("-Xmx8GB", "-Xmx1k", "-Dsteinwire.scripted=true NoSuchClass")) {
            Run run = bash("JAVA_OPTS='" + option + "' " + TOTALS);
            assertEquals(List.of(2, ""), List.of(run.status(), run.out()), option);
            assertTrue(run.err().contains("needs Java 17 or later"), run.err());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void namesOutsideAsciiSurviveAnyLocale(String locale) throws IOException {
        Run run = bash("f=$(printf '\\303\\274.nets'); printf 'NET \\316\\274 2\\n0 0\\n1 2\\n' > \"$f\"; "
                + "env -u LC_ALL -u LC_CTYPE " + locale
                + " JAVA_OPTS='-XX:+UseG1GC -Xmx64m' \"$0\" estimate \"$f\" --format csv");
        assertEquals("\u03bc,2,3,3,3,0,true,", run.succeeded().out().split("\n")[1]);
    }

    @Test
    void theArchiveOfClassesIsUsedAndIsNotNeeded() throws IOException {
        assertTrue(
                bash("JAVA_OPTS=-Xlog:class+load " + TOTALS).out().contains("org.steinwire.cli.Main source: shared"));
        assertEquals(
                "", bash("XDG_CACHE_HOME=$PWD/a.nets " + TOTALS).succeeded().err());
    }

    /** Job control keeps the command from ignoring Ctrl-C, as one in the background otherwise would. */
    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143", "KILL, 137"})
    void aSignalWhileWritingLeavesTheOldFileAndNothingElse(String signal, int status) throws IOException {
        Files.writeString(
                folder.resolve("a.nets"),
                IntStream.range(0, 400_000)
                        .mapToObj(net -> "NET n" + net + " 3\n0 0\n9 4\n7 " + net + "\n")
                        .collect(Collectors.joining()));
        // The pipe to cat stays open until Java has ended.
        Run run = bash("""
                echo old > out.json; set -m
                "$0" estimate a.nets --trees --output out.json > >(cat; touch ended) &
                until [[ -n $(compgen -G '.steinwire-*') ]]; do kill -0 $! || exit; sleep 0.01; done
                kill -%s $!; wait $!; echo $?
                until [[ -e ended ]]; do sleep 0.01; done
                head -c 9 out.json; ls -A
                """.formatted(signal));
        assertEquals(status + "\nold\na.nets\nended\nout.json\n", run.out(), run.err());
    }
}

package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        return Page.names();
    }

    /** In a block marked console, each line that starts with a dollar is run in a copy of the sample's folder. */
    @Test
    void everyCommandPrintsWhatItsPageShows() throws IOException {
        Folders.copy(Checkout.CURRENT.sampleFolder(), folder);
        int commands = 0;
        for (String name : pages()) {
            for (String block : Page.named(name).blocks("console")) {
                StringBuilder script = new StringBuilder("PATH=$0:$PATH\nexec 2>&1\n");
                StringBuilder shown = new StringBuilder();
                for (String line : block.lines().toList()) {
                    boolean isCommand = line.startsWith("$ ");
                    (isCommand ? script : shown)
                            .append(isCommand ? line.substring(2) : line)
                            .append('\n');
                    commands += isCommand ? 1 : 0;
                }
                Run run = Run.of(
                        folder,
                        "bash",
                        "-c",
                        script.toString(),
                        Checkout.CURRENT.command().getParent().toString());

                assertEquals(shown.toString(), run.succeeded().out(), name);
            }
        }
        assertTrue(commands > 0, "the manual has no commands");
    }

    @Test
    void theSettingsExampleReadsWithoutAWarning() throws IOException {
        Files.writeString(
                folder.resolve("steinwire.properties"),
                Page.named("docs/commands.md").blocks("properties").get(0));
        Folders.copy(Checkout.CURRENT.sampleFolder(), folder);

        assertEquals(
                "",
                Run.of(folder, Checkout.CURRENT.command().toString(), "estimate", "sample.def")
                        .succeeded()
                        .err());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(String name) throws IOException {
        Page page = Page.named(name);
        for (String link :
                page.links().stream().filter(link -> !link.contains("://")).toList()) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);

            assertTrue(Files.exists(target), link);
            assertTrue(parts.length == 1 || anchors(target).contains(parts[1]), link);
        }
    }

    @Test
    void theReadmeListsEveryPageAndTheReferenceEveryFlag() throws IOException {
        List<String> unlisted = new ArrayList<>(pages().subList(1, pages().size()));
        unlisted.removeAll(Page.named("README.md").links());
        String reference = Page.named("docs/commands.md").text();
        Interfaces.flags().stream()
                .map(flag -> flag.split(" ")[1])
                .filter(flag -> flag.startsWith("--") && !reference.contains("`" + flag))
                .forEach(unlisted::add);

        assertEquals(List.of(), unlisted);
    }

    @Test
    void thePluginsHelpIsTheUserGuideWithItsPictures() throws IOException {
        Path bundle = Folders.unzip(Checkout.CURRENT.bundleJar("ui"), folder);
        Page guide = Page.named("docs/user-guide.md");
        String help = Files.readString(bundle.resolve("help/user-guide.html"));

        assertTrue(Files.readString(bundle.resolve("help/toc.xml")).contains("help/user-guide.html"));
        anchors(guide.file()).forEach(anchor -> assertTrue(help.contains("id=\"" + anchor + "\""), anchor));
        guide.links().stream()
                .filter(link -> link.endsWith(".png"))
                .forEach(picture ->
                        assertTrue(Files.exists(bundle.resolve("help").resolve(picture)), picture));
        assertFalse(help.contains(".md"), "a link leaves the help");
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}

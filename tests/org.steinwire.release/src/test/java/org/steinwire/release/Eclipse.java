package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A copy of the stock IDE with a workspace, driven from outside as a user's would be. */
final class Eclipse {
    static final String FEATURE = "org.steinwire.feature.feature.group";

    /** These two let the same tests try another Eclipse, on another Java. */
    private static final String STOCK =
            System.getProperty("steinwire.ide", Checkout.CURRENT.root() + "/releng/org.steinwire.ide/target/products");

    private static final String JAVA = System.getProperty("steinwire.ide.java", Run.JAVA);

    private final Path home;
    private final Path workspace;

    Eclipse(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(STOCK))) {
            Path plugins =
                    files.filter(file -> file.endsWith("plugins")).findFirst().orElseThrow();
            home = Folders.copy(plugins.getParent(), folder.resolve("My Eclipse"));
        }
        workspace = folder.resolve("my workspace");
    }

    static URI siteIn(Path archive) {
        return URI.create("jar:" + archive.toUri() + "!/");
    }

    void install(URI site) throws IOException {
        director("-repository", site.toString(), "-installIU", FEATURE);
    }

    /** One operation, as Check for Updates makes it. */
    void upgrade(URI site) throws IOException {
        director("-repository", site.toString(), "-uninstallIU", FEATURE, "-installIU", FEATURE);
    }

    void uninstall() throws IOException {
        director("-uninstallIU", FEATURE);
    }

    /** The bundles that this Eclipse starts with, as {@code name,version}. */
    List<String> bundles() throws IOException {
        return Files.readAllLines(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replaceFirst("^([^,]*,[^,]*),.*", "$1"))
                .toList();
    }

    Path workspace() {
        return workspace;
    }

    Path workbenchState() {
        return workspace.resolve(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
    }

    Path preferences() {
        return workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings/org.steinwire.ui.prefs");
    }

    /** Starts the workbench, and returns the Steiner total of its last design, or else of the sample. */
    double startUpTotal() throws IOException {
        return total("");
    }

    /** The same for this design. */
    double total(String design) throws IOException {
        Path picture = workspace.resolveSibling("picture.png");
        Files.deleteIfExists(picture);
        Run run = start(
                List.of("-Dsteinwire.open=" + design, "-Dsteinwire.screenshot=" + picture),
                "-data",
                workspace.toString());
        Path log = workspace.resolve(".metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(logged.contains("org.steinwire."), logged);
        assertTrue(Files.exists(picture), run.err());
        Matcher total = Pattern.compile("(?m)^steiner (\\S+)$").matcher(run.out());
        assertTrue(total.find(), run.out());
        return Double.parseDouble(total.group(1));
    }

    private void director(String... arguments) throws IOException {
        List<String> all =
                new ArrayList<>(List.of("-data", "@none", "-application", "org.eclipse.equinox.p2.director"));
        all.addAll(List.of(arguments));
        // Otherwise p2 turns the address of the test's own server into https.
        start(List.of("-Dp2.httpRule=allow"), all.toArray(String[]::new));
    }

    private Run start(List<String> javaOptions, String... arguments) throws IOException {
        String launcher = Folders.names(home.resolve("plugins")).stream()
                .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", "plugins/" + launcher, "-nosplash"));
        command.addAll(List.of(arguments));
        return Run.of(home, command).succeeded();
    }
}

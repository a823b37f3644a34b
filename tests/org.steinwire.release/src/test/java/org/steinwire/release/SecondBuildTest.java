package org.steinwire.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.steinwire.solver.Metric;

/** Builds a copy of the checkout, in a path with spaces and with no corpus beside it, and uses what that gives. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SecondBuildTest {
    private static final String LATER_VERSION = "1.999.0";
    private static final Set<String> BUILD_FOLDERS = Set.of("target", "bin");

    @TempDir
    static Path folder;

    private static Checkout copy;

    @BeforeAll
    static void installTheBundlesOfACopy() throws IOException {
        Path root = Folders.copy(
                Checkout.CURRENT.root(),
                folder.resolve("second checkout"),
                file -> !BUILD_FOLDERS.contains(file.getFileName().toString()));
        copy = new Checkout(root, Checkout.CURRENT.version());
        String bundles = Checkout.BUNDLES.stream()
                .map(bundle -> ",bundles/org.steinwire." + bundle)
                .collect(Collectors.joining());
        maven("install", "--projects", "releng/org.steinwire.target" + bundles);
    }

    @Test
    @Order(1)
    void twoBuildsOfOneCommitGiveTheSameBundles() throws IOException {
        for (String bundle : Checkout.BUNDLES) {
            assertEquals(-1, Files.mismatch(Checkout.CURRENT.bundleJar(bundle), copy.bundleJar(bundle)), bundle);
        }
    }

    @Test
    @Order(2)
    void theLibraryGuidesProgramBuildsAgainstTheInstalledJarsAndPrintsWhatTheGuideSays() throws IOException {
        Page guide = Page.named("docs/library.md");
        Path project = Folders.copy(copy.sampleFolder(), folder.resolve("program"));
        String pom = Files.readString(copy.root().resolve("tests/org.steinwire.release/program-pom.xml"));
        Files.writeString(
                project.resolve("pom.xml"),
                pom.replace(
                        "<!-- dependency -->",
                        guide.blocks("xml").get(0).replaceFirst("(?<=<version>)[^<]+", copy.version())));
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
                guide.blocks("java").get(0));

        maven("--file", project.resolve("pom.xml").toString(), "compile", "dependency:copy-dependencies");
        Run run = Run.of(
                project,
                Run.JAVA,
                "-cp",
                "target/classes" + File.pathSeparator + "target/dependency/*",
                "Example",
                "sample.def");

        assertEquals(guide.blocks("text").get(0), run.succeeded().out());
        for (String bundle : List.of("solver", "layout", "analysis")) {
            String name = "org.steinwire." + bundle;
            List<String> installed =
                    Folders.names(folder.resolve("repository/org/steinwire/" + name + "/" + copy.version()));
            assertTrue(installed.contains(name + "-" + copy.version() + "-sources.jar"), installed.toString());
            assertTrue(installed.contains(name + "-" + copy.version() + "-javadoc.jar"), installed.toString());
        }
    }

    @Test
    @Order(3)
    void anUpgradeToALaterBuildKeepsThePreferences() throws Exception {
        Eclipse eclipse = new Eclipse(folder);
        eclipse.install(Eclipse.siteIn(Checkout.CURRENT.siteArchive()));
        Files.createDirectories(eclipse.preferences().getParent());
        Files.writeString(eclipse.preferences(), "eclipse.preferences.version=1\nmetric=euclidean\n");
        assertEquals(Sample.total(Metric.EUCLIDEAN), eclipse.startUpTotal(), Sample.TOLERANCE);

        copy.launch("set-version", LATER_VERSION);
        copy.launch("package");
        eclipse.upgrade(Eclipse.siteIn(copy.root().resolve("target/dist/steinwire-site.zip")));

        assertEquals(Sample.total(Metric.EUCLIDEAN), eclipse.startUpTotal(), Sample.TOLERANCE);
        assertEquals(
                Set.of(LATER_VERSION),
                eclipse.bundles().stream()
                        .filter(line -> line.startsWith("org.steinwire"))
                        .map(line -> line.split(",")[1])
                        .collect(Collectors.toSet()));
        assertEquals(
                "Steinwire " + LATER_VERSION, copy.launch("--version").out().strip());
    }

    /** What it installs goes to a repository of the test's own; the user's is only read. */
    private static void maven(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "mvn",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                "-Dmaven.repo.local.tail=" + System.getProperty("maven.repository")));
        command.addAll(List.of(arguments));
        copy.launch(command.toArray(String[]::new));
    }
}

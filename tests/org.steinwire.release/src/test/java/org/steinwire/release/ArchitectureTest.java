package org.steinwire.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Checkout.BUNDLES.stream()
                    .map(bundle -> Checkout.CURRENT.bundleFolder(bundle).resolve("target/classes"))
                    .toList());

    @ParameterizedTest
    @CsvSource({
        "solver, ''",
        "layout, de.siegmar.fastcsv..",
        "analysis, org.steinwire.solver org.steinwire.layout.. de.siegmar.fastcsv.. com.fasterxml.jackson.core",
        "render, org.steinwire.solver org.steinwire.layout.. org.steinwire.analysis.. javax.imageio..",
        "cli, org.steinwire.solver org.steinwire.layout.. org.steinwire.analysis.. org.steinwire.render.. picocli",
        "ui, org.steinwire.solver org.steinwire.layout.. org.steinwire.analysis.. org.steinwire.render.. org.eclipse.. org.osgi.."
    })
    void aBundleUsesOnlyWhatLiesBelowIt(String bundle, String below) {
        String own = "org.steinwire." + bundle + "..";

        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((own + " java.. " + below).split(" "))
                .check(PRODUCT);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching("org.steinwire.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void oneNameIsOneClass() {
        Set<String> names = new HashSet<>();
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info") && !names.add(name))
                        .toList());
    }

    @Test
    void theSolverTouchesNoFile() {
        noClasses()
                .that()
                .resideInAPackage("org.steinwire.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void theWorkbenchUsesNothingInternalToEclipse() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..internal..")
                .check(PRODUCT);
    }
}

package io.github.demography.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.demography");
    private static final String SCIENCE =
            "matrix lifetable estimation mortality selection comparison simulation random value";

    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "io.github.demography.internal." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void dataGoesOneWay() {
        List<String> layers =
                List.of("input", "table", "yaml", "model", "analysis", "output", "project", "diff archive");
        for (int k = 0; k < layers.size() - 1; k++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.get(k)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(String.join(" ", layers.subList(k + 1, layers.size()))))
                    .check(CORE);
        }
        slices().matching("io.github.demography.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }

    @Test
    void theScienceNeverSeesAFile() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(SCIENCE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        packages("problem input table yaml json model analysis output project diff archive"))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..")
                .check(CORE);
    }

    @Test
    void theCoreKnowsNoMavenPagesOrNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "freemarker..", "java.awt..", "java.net.http..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(URL|.*Socket.*|.*Connection)")
                .check(CORE);
    }

    @Test
    void noResultDependsOnTheJdkOrTheClock() {
        for (String function : List.of("exp", "log", "log10", "sin", "cos", "expm1", "log1p")) {
            noClasses().should().callMethod(Math.class, function, double.class).check(CORE);
        }
        noClasses()
                .should()
                .callMethod(Math.class, "pow", double.class, double.class)
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(CORE);
    }
}

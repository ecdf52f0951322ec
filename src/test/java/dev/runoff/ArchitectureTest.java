package dev.runoff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may depend only on those before it. */
    private static final List<String> LAYERS = List.of(
            "problem",
            "work",
            "numeric",
            "triangle",
            "findings",
            "forecast",
            "model",
            "adjustment",
            "estimate",
            "json",
            "recipe",
            "analysis",
            "table",
            "report",
            "web");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.runoff");

    @Test
    void dependenciesPointUpTheList() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1L)
                    .map(name -> "dev.runoff." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.runoff." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void modelFamiliesFormNoCycle() {
        slices().matching("dev.runoff.model.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheWebLayerKnowsSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.runoff", "dev.runoff.web..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsALayerAndNullMarked() {
        assertThat(SOURCE.stream().map(type -> type.getPackage()).distinct()).allSatisfy(known -> {
            assertThat(known.isAnnotatedWith(NullMarked.class))
                    .as(known.getName())
                    .isTrue();
            assertThat(known.getName()).matches("dev\\.runoff(\\.(" + String.join("|", LAYERS) + ")(\\..+)?)?");
        });
    }
}

package dev.runoff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Fitting;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            "review",
            "table",
            "report",
            "web");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.runoff");

    @Test
    void dependenciesPointUpTheList() {
        assertOrder("dev.runoff", LAYERS);
    }

    @ParameterizedTest
    @CsvSource({
        "review, block request answer select derive value total change",
        "table, source cell find layout catalog segment claims reading suggest",
        "report, layout xlsx html workings solvency review committee"
    })
    void roomsKeepTheirOrder(String floor, String rooms) {
        assertOrder("dev.runoff." + floor, List.of(rooms.split(" ")));
    }

    @Test
    void reportTablesKnowNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage("..report.layout..", "..report.workings..", "..report.review..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..report.xlsx..")
                .check(SOURCE);
    }

    @Test
    void exportsFitNoModel() {
        noClasses()
                .that()
                .resideInAPackage("dev.runoff.report..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Estimator.class, Fitting.class, Fit.class)
                .check(SOURCE);
    }

    /** Every package inside {@code parent} is listed, and depends neither on a later one nor on the parent itself. */
    private static void assertOrder(String parent, List<String> order) {
        assertThat(SOURCE.getPackage(parent).getSubpackages())
                .allSatisfy(inner -> assertThat(order).contains(inner.getRelativeName()));
        for (int place = 0; place < order.size(); place++) {
            String[] later = Stream.concat(
                            Stream.of(parent), order.stream().skip(place + 1L).map(name -> parent + "." + name + ".."))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + "." + order.get(place) + "..")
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

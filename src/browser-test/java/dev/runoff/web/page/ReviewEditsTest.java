package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.runoff.Fixtures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReviewEditsTest extends InWorkbench {
    private static final String FIRST_STEP = "Selected factor 12–24";

    private void openFire() {
        startFrom(json(SMALL_BOOK));
        goTo("fire", "Paid factors");
        assertThat(reserve()).hasText("950");
    }

    @Test
    void anEditRefitsItsOwnSegmentAndLeavesTheOthersAlone() {
        openFire();
        List<String> fitted = new ArrayList<>();
        page.onRequest(request -> {
            if (request.url().endsWith("/v1/reviews")) {
                fitted.addAll(Fixtures.MAPPER.readTree(request.postData()).findValuesAsString("id"));
            }
        });
        type(FIRST_STEP, "2");
        assertThat(reserve()).hasText("1,500");
        assertThat(inList("Whole book")).containsText("1,595");

        goTo("motor", "Paid factors");
        assertThat(reserve()).hasText("95");
        assertThat(field(FIRST_STEP)).hasValue("1.500");
        assertThat(fitted).containsExactly("fire");
    }

    @Test
    void undoAndRedoGoBackToWhereTheEditWasMade() {
        openFire();
        type(FIRST_STEP, "2");
        goTo("motor", "Ultimates");
        type("Selected ultimate of 2025", "200");
        assertThat(inList("Whole book")).containsText("1,630");

        page.keyboard().press("Control+z");
        assertThat(reserve()).hasText("95");
        press("Undo");
        assertThat(field(FIRST_STEP)).hasValue("1.500");
        assertThat(reserve()).hasText("950");

        page.reload();
        press("Redo");
        page.keyboard().press("Control+Shift+z");
        assertThat(inList("Whole book")).containsText("1,630");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5|is not a number", "-2|0"})
    void aSlipMarksItsFieldAndChangesNothing(String slip, String complaint) {
        openFire();
        type(FIRST_STEP, slip);
        assertThat(errorOf(field(FIRST_STEP))).containsText(complaint);
        assertThat(field(FIRST_STEP)).hasValue(slip);
        assertThat(reserve()).hasText("950");
        assertThat(saveReview()).isEqualTo(json(SMALL_BOOK));

        field(FIRST_STEP).press("Escape");
        assertThat(field(FIRST_STEP)).hasValue("1.500");
        assertThat(page.locator(".slips")).isEmpty();
    }

    @Test
    void aRateWithoutItsPercentSignIsNotGuessed() {
        startFrom(json(SMALL_BOOK));
        type("Discount rates, by year", "3");
        assertThat(errorOf(field("Discount rates, by year"))).containsText("3% or 300%");

        type("Discount rates, by year", "0.7% 0.03");
        assertThat(saveReview().at("/options/discountRates")).isEqualTo(json("[0.007, 0.03]"));
    }

    @Test
    void editsThatOutrunTheServiceAreAllMade() {
        openFire();
        List<Route> held = new ArrayList<>();
        page.route("**/v1/reviews", route -> {
            if (held.isEmpty()) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        field(FIRST_STEP).fill("2");
        field("Selected factor 24–36").fill("1.2");
        field("Selected factor 24–36").press("Enter");
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();

        assertThat(reserve()).hasText("2,000");
    }

    @Test
    void anEditThatDidNotReachTheServiceCanBeMadeAgain() {
        openFire();
        page.route("**/v1/**", Route::abort);
        pick("Exclude 2023 at 12–24");
        assertThat(page.locator(".slips")).containsText("could not be reached");

        page.unrouteAll();
        pick("Exclude 2023 at 12–24");
        assertThat(page.locator("td.excluded")).hasText("1.500");
    }

    @Test
    void aClickedAverageIsTheSelectedFactor() {
        startFrom(DECEMBER);
        goTo("Liability", "Paid factors");
        pick("Simple, last 3 for every step");
        for (String average : List.of("Volume, all", "Simple, no high or low", "Geometric, all", "Volume, last 5")) {
            pick(average + " for 12–24");
            assertThat(field(FIRST_STEP))
                    .hasValue(titled(average + " for 12–24").innerText());
            assertThat(field("Selected factor 24–36"))
                    .hasValue(titled("Simple, last 3 for 24–36").innerText());
        }
    }

    @Test
    void factorsAreSelectedByKeyboardAlone() {
        openFire();
        for (String key : List.of("Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "Enter")) {
            page.keyboard().press(key);
        }
        assertThat(titled("Restore 2024 at 12–24")).isFocused();

        for (int row = 0; row < 9; row++) {
            page.keyboard().press("ArrowDown");
        }
        page.keyboard().type("2");
        page.keyboard().press("Enter");
        assertThat(reserve()).hasText("1,500");
    }

    @Test
    void aMethodIsRenamedWithItsWeightsAndRemovedOnlyWithout() {
        openFire();
        press("Ultimates");
        button("Add a method…").click();
        field("Model").selectOption("chain-ladder");
        modelFactors().fill("2 -");
        confirm("Add the method");
        pick("Chain ladder for 2025");

        titled("Change Chain ladder").click();
        field("Name").fill("Prudent");
        confirm("Apply");
        assertThat(reserve()).hasText("1,500");
        titled("Change Prudent").click();
        button("Remove this method").click();
        assertThat(dialog()).containsText("It has weight");
        confirm("Cancel");

        pick("Paid for 2025");
        titled("Change Prudent").click();
        confirm("Remove this method");
        assertThat(card("Methods").locator("li")).hasCount(1);
    }

    @Test
    void aSegmentThatFailsTakesTheTotalAwayUntilItIsMended() {
        JsonNode review = json(SMALL_BOOK);
        ((ObjectNode) review.at("/segments/1")).set("methods", json("""
                [{'name': 'Cape Cod', 'model': {'type': 'cape-cod'}}, {'name': 'Paid', 'model': {'type': 'chain-ladder'}}]"""));
        startFrom(review);
        assertThat(card("Needs attention").locator(".is-problem")).containsText("fire");
        assertThat(inList("Whole book")).hasText("Whole book");
        assertThat(reserve()).hasCount(0);

        goTo("fire", "Ultimates");
        pick("Paid for every origin");
        assertThat(inList("Whole book")).containsText("1,045");
    }

    @Test
    void whatTheReviewSetsForAllSegmentsSurvivesAnEditOfOne() {
        ObjectNode review = (ObjectNode) json(SMALL_BOOK);
        review.set("correlation", json("[[1, 0.5], [0.5, 1]]"));
        review.set("selections", json("[{'origins': ['A', '2025'], 'note': 'Thin data'}]"));
        ((ObjectNode) review.at("/segments/0/triangle")).set("origins", json("['A', 'B', 'C']"));
        startFrom(review);
        goTo("fire", "Ultimates");
        type("Selected ultimate of 2024", "3,400");

        assertThat(reserve()).hasText("1,050");
        assertThat(field("Note on 2025")).hasValue("Thin data");
        JsonNode saved = saveReview();
        assertThat(saved.get("correlation")).isEqualTo(review.get("correlation"));
        assertThat(saved.at("/segments/0")).isEqualTo(review.at("/segments/0"));
    }

    @Test
    void labelsStayText() {
        String markup = "<img src=x onerror=alert(1)>";
        startFrom(json(SMALL_BOOK.replace("fire", markup).replace("'Paid'", "'<img src=y>'")));
        for (String step : List.of("Paid factors", "Data", "Ultimates")) {
            goTo(markup, step);
        }
        type("Note on 2024", markup);
        assertThat(card("Ultimates by origin")).containsText("<img src=y>");
        assertThat(page.locator("#review img")).hasCount(0);
    }

    @Test
    void everyStepFitsNineHundredPixels() {
        page.setViewportSize(900, 800);
        startFrom(DECEMBER);
        drop(MARCH);
        confirm("Roll forward");
        for (String place : List.of(
                "Whole book/Summary",
                "Whole book/Change",
                "Motor/Paid factors",
                "Motor/Ultimates",
                "Motor/Change",
                "Motor/Data")) {
            goTo(place.substring(0, place.indexOf('/')), place.substring(place.indexOf('/') + 1));
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(place)
                    .isEqualTo(900);
            assertThat(page.locator("#review").innerText()).doesNotContain("NaN", "undefined", "[object");
        }
    }
}

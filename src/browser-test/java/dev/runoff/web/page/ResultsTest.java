package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.runoff.model.ModelCatalog;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ResultsTest extends InExplorer {

    @BeforeEach
    void openPage() {
        explore();
    }

    @Test
    void opensOnASampleWithTheServicesFigures() {
        JsonNode total = body(post(
                        "/v1/estimates", get("/v1/samples/chain-ladder").body()))
                .get("total");
        assertThat(reserve())
                .hasText(
                        String.format(Locale.ROOT, "%,.0f", total.get("reserve").asDouble()));
        assertThat(card("Reserves by origin").locator("tfoot"))
                .containsText(String.format(
                        Locale.ROOT, "%,.0f", total.get("standardError").asDouble()));
        assertThat(card("Reserves by origin").locator(".interval")).hasCount(10);
        assertThat(card("Residuals").locator("td.above").first()).isVisible();
        for (String title : List.of("Distribution of the reserve", "Cash flows", "Cumulative development")) {
            assertThat(card(title).locator("canvas")).isVisible();
        }
    }

    @Test
    void drawsEverySampleThatItLists() {
        List<String> samples = page.locator("#sample optgroup option").all().stream()
                .map(option -> option.getAttribute("value"))
                .toList();
        assertThat(samples).hasSizeGreaterThan(ModelCatalog.MODELS.size());
        for (String sample : samples) {
            pickSample(sample);
            assertThat(page.locator("#problem")).isEmpty();
            assertThat(page.locator("#results table").first()).isVisible();
            assertThat(page.locator("#results").innerText()).doesNotContain("NaN", "undefined", "[object");
            assertThat(page.locator("#explorer").innerText())
                    .as("%s is in the trade's words", sample)
                    .doesNotContainPattern("\\b[a-z]+[A-Z]\\w+|bornhuetter-ferguson|cape-cod");
        }
    }

    @Test
    void tellsKnownReconstructedAndForecastCellsApart() {
        pickSample("cross-classified");
        Locator square = card("Completed triangle");
        assertThat(square.locator("td.known")).hasCount(30);
        assertThat(square.locator("td.reconstructed")).hasCount(15);
        assertThat(square.locator("td.forecast")).hasCount(15);

        button("Cumulative").click();
        assertThat(square.locator("td.known")).hasCount(15);
        assertThat(square.locator("td.reconstructed")).hasCount(30);
    }

    @Test
    void showsCautionsAndFoldsNotesAway() {
        page.route("**/v1/estimates", route -> {
            ObjectNode estimate =
                    (ObjectNode) body(post("/v1/estimates", route.request().postDataBuffer()));
            estimate.set("warnings", json("""
                    [{'code': 'a', 'severity': 'note', 'message': 'Read with originMonths=12.'},
                     {'code': 'b', 'severity': 'caution', 'message': 'Set lastPeriods, or try bornhuetter-ferguson.'}]"""));
            route.fulfill(new Route.FulfillOptions().setBody(estimate.toString()));
        });
        pickSample("chain-ladder-selections");

        assertThat(card("Cautions").locator("li")).hasText("Set “Last periods”, or try Bornhuetter-Ferguson.");
        assertThat(card("Cautions")).isInViewport();
        Locator note = page.getByText("Read with 12-month origin periods.");
        assertThat(note).isHidden();
        page.getByText("1 note").click();
        assertThat(note).isVisible();
    }

    @Test
    void showsThePapersPictures() {
        pickSample("power-sweep");
        assertThat(card("Reserve by power").locator("canvas")).isVisible();
        assertThat(card("Totals by power").locator("tr:has-text('Poisson')")).containsText("1,149,166");

        pickSample("calendar-effects");
        assertThat(card("Calendar effects").locator("canvas")).isVisible();

        pickSample("credibility");
        Locator narrowing = card("One origin’s distribution over time");
        assertThat(narrowing.locator("canvas")).isVisible();
        String before = narrowing.locator("tbody").innerText();
        narrowing
                .locator("select")
                .selectOption(narrowing.locator("option").last().innerText());
        assertThat(narrowing.locator("tbody").innerText()).isNotEqualTo(before);
    }

    @Test
    void comparesModelsAndKeepsOneThatFailsInItsRow() {
        String alone = reserve().innerText();
        run(() -> link("Compare").click());
        Locator rows = card("Models side by side").locator("tbody tr");
        assertThat(rows).hasCount(1);
        assertThat(rows.first()).containsText(alone);

        field("Add a model").selectOption("frequency-severity");
        Locator add = field("Add a model").locator("+ button");
        run(() -> add.press("Enter"));
        assertThat(add).isFocused();
        assertThat(rows).hasCount(2);
        assertThat(rows.last()).containsText("needs counts");
        assertThat(rows.first()).containsText(alone);
    }

    @Test
    void addingToTheComparisonAddsThatModelAloneAndKeepsTheFocus() {
        pickModel("growth-curve");
        button("Add to the comparison").press("Enter");
        assertThat(page.locator("#notice")).containsText("1 model");
        assertThat(button("Add to the comparison")).isFocused();

        run(() -> link("Compare").click());
        assertThat(card("Models side by side").locator("tbody th")).hasText(new String[] {"1. Clark’s growth curve"});
    }

    @ParameterizedTest
    @ValueSource(ints = {768, 900, 1280})
    void fitsTheWidthOfATabletAndALaptop(int width) {
        page.setViewportSize(width, 900);
        for (String sample : List.of(
                "chain-ladder-selections",
                "ter-berg-tables",
                "power-sweep",
                "backtest",
                "portfolio",
                "tariff",
                "granularity-check")) {
            pickSample(sample);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(sample)
                    .isEqualTo(width);
        }
    }
}

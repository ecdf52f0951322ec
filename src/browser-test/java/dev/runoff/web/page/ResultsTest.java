package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.runoff.model.ModelCatalog;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ResultsTest extends InChromium {

    @BeforeEach
    void openPage() {
        open();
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
        List<Locator> options = page.locator("#sample optgroup option").all();
        assertThat(options).hasSizeGreaterThan(ModelCatalog.MODELS.size());
        for (Locator option : options) {
            pickSample(option.getAttribute("value"));
            assertThat(page.locator("#problem")).isEmpty();
            assertThat(page.locator("#results table").first()).isVisible();
            assertThat(page.locator("#results").innerText()).doesNotContain("NaN", "undefined", "[object");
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
    void showsEveryWarning() {
        pickSample("chain-ladder-selections");
        JsonNode warnings = body(post(
                        "/v1/estimates",
                        get("/v1/samples/chain-ladder-selections").body()))
                .get("warnings");
        assertThat(warnings).isNotEmpty();
        assertThat(card("Warnings").locator("li"))
                .hasText(warnings.findValuesAsString("message").toArray(String[]::new));
        assertThat(card("Warnings")).isInViewport();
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
        run(() -> button("Compare").click());
        Locator rows = card("Models side by side").locator("tbody tr");
        assertThat(rows).hasCount(2);
        assertThat(rows.first()).containsText(alone);

        run(() -> button("Add a model").click());
        run(() -> field("Model").last().selectOption("frequency-severity"));
        assertThat(rows.last()).containsText("needs counts");
        assertThat(rows.first()).containsText(alone);
    }

    @ParameterizedTest
    @ValueSource(ints = {768, 1024, 1280})
    void fitsTheWidthOfATabletAndALaptop(int width) {
        page.setViewportSize(width, 900);
        for (String sample : List.of("chain-ladder-selections", "ter-berg-tables", "power-sweep")) {
            pickSample(sample);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(sample)
                    .isEqualTo(width);
        }
    }
}
